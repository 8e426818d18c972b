mplus:
  envelope:
    packages: io.github.mplus.contract.error
    code: "00000"
  errors:
    code-type: string
    default-status: 400
    scope: application
    codes:
      404: A0404
      500: B0001
  bind:
    codes:
      constraint: A0400
  messages:
    "00000": 一切正常
    A0201:
      text: user {name} not found
      status: 404
      translations:
        zh: 用户 {name} 不存在
    A0111:
      text: name taken
      exceptions: java.util.ConcurrentModificationException
    A0400: wrong parameter
    A0404: no such path
    B0001: system error
