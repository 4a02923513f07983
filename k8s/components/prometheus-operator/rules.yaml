# The spec is monitoring/alerts.yaml, which Kustomize cannot include. ManifestsTest fails if they differ.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: quenda
  labels: {app.kubernetes.io/part-of: quenda}
spec:
  groups:
    - name: quenda
      rules:
        - alert: QuendaDown
          expr: absent(quenda_database_up)
          for: 5m
          labels: {severity: critical}
          annotations: {summary: No results service answers.}
        - alert: QuendaDatabaseUnreachable
          expr: min(quenda_database_up) == 0
          for: 2m
          labels: {severity: critical}
          annotations: {summary: A results service cannot reach PostgreSQL.}
        - alert: QuendaBrokerUnreachable
          expr: min(quenda_broker_up) == 0
          for: 5m
          labels: {severity: critical}
          annotations: {summary: A results service cannot reach Kafka or its topics.}
        - alert: QuendaWorkStalled
          expr: max(quenda_unanswered_requests) > 0 and sum(rate(quenda_results_stored_total[5m])) == 0
          for: 10m
          labels: {severity: critical}
          annotations: {summary: "Requests wait, and no result is stored."}
        - alert: QuendaPlansStale
          expr: max(quenda_price_waiting_seconds) > 3600
          labels: {severity: warning}
          annotations: {summary: A price of over an hour ago has not reached every plan.}
        - alert: QuendaFeedLate
          expr: max(quenda_feed_age_polls) > 3
          for: 15m
          labels: {severity: warning}
          annotations: {summary: A feed has had no success in three polls.}
        - alert: QuendaDeadLetters
          expr: max(quenda_dead_letters) > 0
          labels: {severity: warning}
          annotations: {summary: Messages that could not be read wait for an admin.}
