asyncapi: 3.0.0
info:
  title: Quenda on Kafka
  version: "1"
  description: >
    What another system may send and receive. Every value is JSON in UTF-8. Give each message a key,
    or it reaches only some partitions. A message may arrive more than once. Beside an English
    sentence (a warning, an error, the text of a plan change, the reason of a dead letter) may stand
    its `code` and `args`, which programs should read instead.
defaultContentType: application/json
channels:
  requests:
    address: quenda.requests
    description: Requests that are part of a batch.
    messages:
      request: {$ref: "#/components/messages/request"}
  interactiveRequests:
    address: quenda.requests.interactive
    description: Single requests, for which a person is waiting.
    messages:
      request: {$ref: "#/components/messages/request"}
  results:
    address: quenda.results
    description: A result or a failure for each request, keyed by its id, with the request in it.
    messages:
      result:
        payload: {$ref: result.schema.json}
  prices:
    address: quenda.prices
    description: Prices for Quenda, keyed by market, which each must name. Quenda writes none.
    messages:
      price:
        payload: {$ref: price.schema.json}
  planChanges:
    address: quenda.plan-changes
    description: Each change in a stand's advice, keyed by estate and stand.
    messages:
      planChange:
        payload: {$ref: plan-change.schema.json}
  deadLetters:
    address: quenda.dead-letters
    description: Messages that are no JSON object, requests over 64 KB, and malformed results and prices.
    messages:
      deadLetter:
        payload: {$ref: dead-letter.schema.json}
operations:
  optimizeInBatch:
    action: receive
    channel: {$ref: "#/channels/requests"}
    reply:
      channel: {$ref: "#/channels/results"}
  optimizeNow:
    action: receive
    channel: {$ref: "#/channels/interactiveRequests"}
    reply:
      channel: {$ref: "#/channels/results"}
  takePrice:
    action: receive
    channel: {$ref: "#/channels/prices"}
  announceChange:
    action: send
    channel: {$ref: "#/channels/planChanges"}
  reportUnreadable:
    action: send
    channel: {$ref: "#/channels/deadLetters"}
components:
  messages:
    request:
      payload: {$ref: request.schema.json}
