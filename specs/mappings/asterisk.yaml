version: 1
description: Asterisk call records (cdr_csv's Master.csv), which have no cost
# Times are local. If cdr.conf has usegmtime=yes, add `--mapping zone=UTC`.
usage:
  # The last five are written only when cdr.conf asks for them. uniqueid names a channel, which may
  # have several records, so it is not the record's id.
  header: [accountcode, src, dst, dcontext, clid, channel, dstchannel, lastapp, lastdata, start, answer, end,
           duration, billsec, disposition, amaflags, uniqueid, userfield, peeraccount, linkedid, sequence]
  columns:
    account: [accountcode, src, channel]
    at: [answer, start]
    to: dst
    seconds: billsec
  defaults: {type: call}
  values:
    # Extensions and short feature codes stay inside the exchange.
    to: {"?": free, "??": free, "???": free, "????": free}
  only: {disposition: ANSWERED}
