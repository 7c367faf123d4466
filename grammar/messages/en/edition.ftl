line_unreadable = line { $line } cannot be read ({ $cause })
lines_unreadable = line { $line } cannot be read ({ $cause }), nor can { $others ->
        [one] { $others } other
       *[other] { $others } others
    }
may_hide_ship = { $fact }. It may hide a ship: mend it, or choose to go on past it
    .command = { $fact }. It may hide a ship: mend it, or add --skip-unreadable
no_known_administration = no known administration
left_out_since_restricted = left out, since restricted values cannot be told apart there: { $lines ->
        [one] { $lines } unreadable line
       *[other] { $lines } unreadable lines
    }
m_record_submission_edition = { $place } is an M or S record, so this is a submission; an edition holds A records only
stations_fall_from_more = { $later }: the stations of { $whose } fall from { $before } in { $earlier } to { $after }, by more than a fifth; is the edition cut off?
