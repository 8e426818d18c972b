mplus:
  envelope:
    packages: io.github.mplus.contract.envelope
    message: ""
  errors:
    names:
      message: msg
    always-200: true
    default-status: 400
    codes-first: true
    scope: application
  messages:
    500: 系统异常
    1002003003: 用户 {} 不存在
