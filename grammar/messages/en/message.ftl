all_of = { $most } and { $last }
any_of = { $most } or { $last }
verbatim = { $text }
count_of_lines = { $lines ->
        [one] { $lines } line
       *[other] { $lines } lines
    }
