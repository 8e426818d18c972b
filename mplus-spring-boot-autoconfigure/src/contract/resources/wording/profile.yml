mplus:
  messages:
    401001:
      translations: {fr: jeton requis}
    404001: reworded
    409001:
      text: long wins
