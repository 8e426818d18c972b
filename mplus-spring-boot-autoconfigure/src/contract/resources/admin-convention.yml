mplus:
  envelope:
    code: 200
    message: 操作成功
  bind:
    message: first-error
    codes:
      constraint: 500
  errors:
    names:
      message: msg
    always-200: true
    include-null-data: true
  messages:
    500: 系统异常
    601:
      status: 400
      text: 操作失败
      exceptions: java.lang.IllegalArgumentException
      use-exception-message: true
      log: info
