# One installation is one `job`. Each alert has a section of its name in docs/runbook.md.
groups:
  - name: edi-adapter.flow
    rules:
      - alert: EdiNoWorkerReady
        expr: |
          (group by (job) (last_over_time(edi_ready[1d])) unless on (job) edi_ready == 1)
          or absent_over_time(edi_ready[1d])
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: No worker is consuming.
          runbook: docs/runbook.md#edinoworkerready
      - alert: EdiNothingConsumed
        expr: |
          (max by (job) (edi_queue_messages{kind="input"}) > 0 or sum by (job) (edi_in_flight) > 0)
          unless sum by (job) (increase(edi_deliveries_total[5m])) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Messages are waiting, and no worker finishes any.
          runbook: docs/runbook.md#edinothingconsumed
      - alert: EdiBacklog
        expr: max by (job, queue) (edi_queue_messages{kind="input", queue!="inbound.bulk"}) > 1000
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $value }} messages wait in {{ $labels.queue }}."
          runbook: docs/runbook.md#edibacklog
      # Its length says little: a million files in the morning are usual.
      - alert: EdiBulkAging
        expr: max by (job) (edi_queue_nonempty_seconds{queue="inbound.bulk"}) > 4 * 3600
        labels: { severity: warning }
        annotations:
          summary: The bulk queue has not been empty for {{ $value | humanizeDuration }}.
          runbook: docs/runbook.md#edibulkaging
      - alert: EdiReplyNearDeadline
        expr: min by (job) (edi_reply_deadline_timestamp_seconds) - time() < 2 * 3600
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A reply that has not gone out is due within two hours.
          runbook: docs/runbook.md#edireplyneardeadline
      - alert: EdiUrgentReplyNearDeadline
        expr: min by (job) (edi_urgent_reply_deadline_timestamp_seconds) - time() < 12 * 60
        labels: { severity: critical }
        annotations:
          summary: The reply to a UTILMD or ORDERS has not gone out, and is due within 12 minutes.
          runbook: docs/runbook.md#ediurgentreplyneardeadline
      - alert: EdiBrokerDown
        expr: edi_broker_up == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has no connection to the broker."
          runbook: docs/runbook.md#edibrokerdown
      - alert: EdiBrokerBlocked
        expr: max by (job) (edi_broker_blocked) == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A memory or disk alarm of the broker blocks publishing.
          runbook: docs/runbook.md#edibrokerblocked
      - alert: EdiLedgerDown
        expr: edi_ledger_up == 0
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot use the ledger."
          runbook: docs/runbook.md#ediledgerdown
      - alert: EdiPruningPaused
        expr: edi_pruning_paused == 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has paused pruning; the reason is {{ $labels.reason }}."
          runbook: docs/runbook.md#edipruningpaused

      - alert: EdiLogLinesDropped
        expr: increase(edi_log_lines_dropped_total[10m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "Nobody reads the log of {{ $labels.instance }} fast enough."
          runbook: docs/runbook.md#ediloglinesdropped

  - name: edi-adapter.queues
    rules:
      - alert: EdiQueueFull
        expr: max by (job, queue) (edi_waiting_seconds) > 60
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.queue }} is full. Outputs and their replies have waited for {{ $value | humanizeDuration }}."
          runbook: docs/runbook.md#ediqueuefull
      - alert: EdiQueuesUnseen
        expr: min by (job) (edi_queues_unseen) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The broker withholds figures of {{ $value }} queues, so their alerts may stay silent."
          runbook: docs/runbook.md#ediqueuesunseen
      - alert: EdiOutboundAging
        expr: max by (job) (edi_queue_nonempty_seconds{queue="outbound"}) > 15 * 60
        labels: { severity: critical }
        annotations:
          summary: A file has waited in the outbound queue for up to {{ $value | humanizeDuration }}.
          runbook: docs/runbook.md#edioutboundaging
      - alert: EdiOutboundNoConsumer
        expr: max by (job) (edi_queue_consumers{queue="outbound"}) == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: No gateway reads the outbound queue.
          runbook: docs/runbook.md#edioutboundnoconsumer
      - alert: EdiGatewayFailed
        expr: sum by (job) (increase(edi_gateway_reports_total{result="failed"}[10m])) > 0
        labels: { severity: critical }
        annotations:
          summary: The gateway could not deliver a file of ours.
          runbook: docs/runbook.md#edigatewayfailed
      - alert: EdiOutputAging
        expr: max by (job, queue) (edi_queue_nonempty_seconds{kind="output", queue!="outbound"}) > 3600
        labels: { severity: warning }
        annotations:
          summary: "A message has waited in {{ $labels.queue }} for up to {{ $value | humanizeDuration }}."
          runbook: docs/runbook.md#edioutputaging
      # A queue that the company does not use stays empty, and so stays quiet.
      - alert: EdiOutputNoConsumer
        expr: |
          max by (job, queue) (edi_queue_messages{kind="output", queue!="outbound"}) > 0
          and max by (job, queue) (edi_queue_consumers) == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $value }} messages wait in {{ $labels.queue }}, and nobody reads it."
          runbook: docs/runbook.md#edioutputnoconsumer
      - alert: EdiDeadMessages
        expr: max by (job) (edi_queue_messages{queue="dead"}) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $value }} deliveries are parked in the dead queue."
          runbook: docs/runbook.md#edideadmessages
      - alert: EdiUnroutedVorgaenge
        expr: max by (job) (edi_queue_messages{queue="unrouted"}) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $value }} accepted Vorgänge have reached no backend."
          runbook: docs/runbook.md#ediunroutedvorgaenge

  - name: edi-adapter.bridges
    rules:
      - alert: EdiBridgeNotReady
        expr: edi_bridge_ready == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "The bridge {{ $labels.instance }} cannot pass files on."
          runbook: docs/runbook.md#edibridgenotready
      - alert: EdiBridgeGone
        expr: |
          count by (job) (edi_bridge_ready) < count by (job) (edi_bridge_ready offset 1h)
          or count by (job) (edi_bridge_ready offset 1h) unless count by (job) (edi_bridge_ready)
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Fewer bridges run than an hour ago.
          runbook: docs/runbook.md#edibridgegone
      - alert: EdiBridgeFilesWaiting
        expr: edi_bridge_waiting_seconds > 5 * 60
        labels: { severity: critical }
        annotations:
          summary: "A file has lain in the {{ $labels.folder }} for {{ $value | humanizeDuration }}."
          runbook: docs/runbook.md#edibridgefileswaiting

  - name: edi-adapter.market
    rules:
      - alert: EdiRefusalsJump
        expr: |
          sum by (job) (increase(edi_files_total{mode="live", verdict=~"partial|rejected"}[30m])) >= 10
          and
          sum by (job) (increase(edi_files_total{mode="live", verdict=~"partial|rejected"}[30m]))
            / sum by (job) (increase(edi_files_total{mode="live"}[30m])) > 0.1
          unless
          sum by (job) (increase(edi_files_total{mode="live", verdict=~"partial|rejected"}[30m]))
            / sum by (job) (increase(edi_files_total{mode="live"}[30m]))
          <= 3 * sum by (job) (increase(edi_files_total{mode="live", verdict=~"partial|rejected"}[1d] offset 1h))
            / sum by (job) (increase(edi_files_total{mode="live"}[1d] offset 1h))
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Over a tenth of the files are refused, and three times the share of the day before.
          runbook: docs/runbook.md#edirefusalsjump
      - alert: EdiHeldNearDeadline
        expr: min by (job) (edi_held_deadline_timestamp_seconds) - time() < 5 * 3600
        labels: { severity: critical }
        annotations:
          summary: A held file of an unknown version must be answered within five hours.
          runbook: docs/runbook.md#ediheldneardeadline
      - alert: EdiProfileEnding
        expr: min by (job, type) (edi_type_covered_until_timestamp_seconds) - time() < 42 * 86400
        labels: { severity: warning }
        annotations:
          summary: The profiles of {{ $labels.type }} are not known to hold for six more weeks.
          runbook: docs/runbook.md#ediprofileending
      - alert: EdiWaiverExpiring
        expr: min by (job, rule, partner, pruefidentifikator) (edi_waiver_expiry_timestamp_seconds) - time() > 0 < 7 * 86400
        labels: { severity: info }
        annotations:
          summary: The waiver of {{ $labels.rule }} ends in {{ $value | humanizeDuration }}.
          runbook: docs/runbook.md#ediwaiverexpiring
      - alert: EdiWaiverExpired
        expr: min by (job, rule, partner, pruefidentifikator) (edi_waiver_expiry_timestamp_seconds) - time() <= 0
        labels: { severity: warning }
        annotations:
          summary: The waiver of {{ $labels.rule }} has ended, and the rule refuses again.
          runbook: docs/runbook.md#ediwaiverexpired
      - alert: EdiBackendVerdictNearDeadline
        expr: min by (job) (edi_backend_verdict_deadline_timestamp_seconds) - time() < 25 * 60
        labels: { severity: critical }
        annotations:
          summary: An APERAK that waits for a backend's verdict is due within 25 minutes.
          runbook: docs/runbook.md#edibackendverdictneardeadline
      - alert: EdiBackendVerdictsLate
        expr: max by (job) (edi_backend_verdicts_late) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $value }} Vorgänge are past their APERAK's deadline without a backend's verdict."
          runbook: docs/runbook.md#edibackendverdictslate
      - alert: EdiAnswerNearDeadline
        expr: min by (job) (edi_answer_deadline_timestamp_seconds) - time() < 15 * 60
        labels: { severity: info }
        annotations:
          summary: A partner's answer to a file of ours is due within 15 minutes.
          runbook: docs/runbook.md#edianswerneardeadline
      - alert: EdiAnswersOverdue
        expr: sum by (job) (increase(edi_overdue_total[6h])) > 0 and max by (job) (edi_unanswered_files_late) > 0
        labels: { severity: warning }
        annotations:
          summary: A partner has not answered a file of ours by its deadline.
          runbook: docs/runbook.md#edianswersoverdue
      - alert: EdiBusinessAnswersDueSoon
        expr: max by (job) (edi_business_answers_due{owed_by="us", state="due-soon"}) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $value }} requests of partners have no answer of ours, and half of their time is over."
          runbook: docs/runbook.md#edibusinessanswersduesoon
      # Only a rise counts, since a request that is never answered stays overdue until it is pruned.
      - alert: EdiBusinessAnswersOverdue
        expr: |
          max by (job, owed_by) (edi_business_answers_due{state="overdue"})
          > max by (job, owed_by) (min_over_time(edi_business_answers_due{state="overdue"}[6h]))
        labels: { severity: warning }
        annotations:
          summary: "Business answers that are owed by {{ $labels.owed_by }} have become overdue."
          runbook: docs/runbook.md#edibusinessanswersoverdue
      - alert: EdiPartnerFileFaulty
        expr: max by (job) (edi_partner_file_faulty) == 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The file of partners has a fault. The workers keep the old list, and cannot be restarted.
          runbook: docs/runbook.md#edipartnerfilefaulty
