import type { paths } from "./api";

type Responses = paths["/stock/reserve"]["post"]["responses"];
type Reply = Responses[keyof Responses]["content"]["application/json"];

export async function reserve(sku: string, count: number): Promise<string> {
  const response = await fetch("/stock/reserve", {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-Token": "demo" },
    body: JSON.stringify({ sku, count }),
  });
  const reply: Reply = await response.json();
  switch (reply.code) {
    case 0:
      return `Reserved ${reply.data?.count} of ${reply.data?.sku}`;
    case 400:
      return reply.errors?.map((error) => `${error.field} ${error.message}`).join() ?? reply.message;
    case 413:
    case 415:
    case 401001:
    case 409002:
    case 429001:
      return reply.message;
    default:
      // A code that the route gains no longer compiles here.
      return reply satisfies never;
  }
}
