mplus:
  request-id:
    enabled: true
  errors:
    scope: application
  spa:
    enabled: true
    path: /app
  clients:
    stock:
      envelope: true
      relay: [409002]
  messages:
    400001:
      text: addr not exists
      translations:
        zh: 地址不存在
    401001:
      text: token required
      translations:
        zh: 需要令牌
    404001:
      text: Can't find order {id}
      translations:
        zh: 找不到订单 {id}
    409001:
      text: order already shipped
      translations:
        zh: 订单已发货
      exceptions: io.github.mplus.sample.shop.OrderShippedException
    409002:
      translations:
        zh: 仅剩 {left} 件
    NO_DELIVERY:
      translations:
        zh: 无法配送到 {country}

server:
  tomcat:
    # Browsers do not escape these in tags[]=a.
    relaxed-query-chars: ["[", "]"]

# springdoc warns unless these are said.
springdoc:
  api-docs.enabled: true
  swagger-ui.enabled: true

management:
  endpoints:
    web:
      exposure:
        include: health, mplus
