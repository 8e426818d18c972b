spring:
  messages:
    basename: errors/texts

mplus:
  messages:
    0:
      status: 200
      text: ok
    400001:
      text: addr not exists
      translations:
        zh: 地址不存在
        zh_TW: 地址不存在哦
    400002: from the YAML
    404001: Can't find order {id}
    409001:
      text: conflict
      exceptions: io.github.mplus.contract.error.ApplicationScopeTests$Conflict
    409002:
      text: order already shipped
      exceptions:
        - io.github.mplus.contract.error.ApplicationScopeTests.Shipped
    422001: unreadable
    429001: slow down
