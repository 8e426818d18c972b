mplus:
  messages:
    401001: token required
    409001:
      text: Only {left} left
      translations:
        zh: 仅剩 {left} 件
