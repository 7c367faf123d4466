all_of = { $most } et { $last }
any_of = { $most } ou { $last }
verbatim = { $text }
count_of_lines = { $lines ->
        [one] { $lines } ligne
       *[other] { $lines } lignes
    }
