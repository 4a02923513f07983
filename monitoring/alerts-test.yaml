# promtool test rules monitoring/alerts-test.yaml
rule_files: [alerts.yaml]
tests:
  - name: a busy, healthy service raises nothing
    interval: 1m
    input_series:
      - {series: quenda_database_up, values: 1+0x30}
      - {series: quenda_broker_up, values: 1+0x30}
      - {series: quenda_unanswered_requests, values: 900+0x30}
      - {series: quenda_results_stored_total, values: 0+500x30}
      - {series: quenda_price_waiting_seconds, values: 0+60x30}
      - {series: quenda_feed_age_polls, values: 1+0x30}
      - {series: quenda_dead_letters, values: 0+0x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 30m, exp_samples: []}
  - name: each fault raises its alert
    interval: 1m
    input_series:
      - {series: quenda_database_up, values: 0+0x30}
      - {series: quenda_broker_up, values: 0+0x30}
      - {series: quenda_unanswered_requests, values: 900+0x30}
      - {series: quenda_results_stored_total, values: 7+0x30}
      - {series: quenda_price_waiting_seconds, values: 3000+60x30}
      - {series: quenda_feed_age_polls, values: 4+0x30}
      - {series: quenda_dead_letters, values: 1+0x30}
    promql_expr_test:
      - {expr: 'count(ALERTS{alertstate="firing",alertname!="QuendaDown"})', eval_time: 30m, exp_samples: [{value: 6}]}
      - {expr: 'count(ALERTS{alertstate="firing",alertname="QuendaDown"})', eval_time: 50m, exp_samples: [{value: 1}]}
