all_of = { $most } y { $last }
any_of = { $most } o { $last }
verbatim = { $text }
count_of_lines = { $lines ->
        [one] { $lines } línea
       *[other] { $lines } líneas
    }
