mplus:
  messages:
    401001: token required
    402001: "{sum} by {day} for {ids}"
    404001:
      text: no such order
      translations: {zh: simplified, zh-TW: traditional}
    404002:
      text: no such shop
      translations: {zh-Hans: simplified, zh-Hant: traditional}
    409001: short loses
