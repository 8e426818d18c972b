console.log("private");
