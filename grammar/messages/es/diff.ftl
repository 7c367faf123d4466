not_suppressed_since_identity = { $ship } no se suprime, porque su identidad aparece en una línea ilegible
fields_not_compared = { $file } no tiene columna para { $count ->
        [one] el campo
       *[other] los campos
    } { $fields }, así que { $count ->
        [one] no se compara y conserva su valor anterior
       *[other] no se comparan y conservan sus valores anteriores
    }
marks_agree = en común: { $marks }
marks_differ = diferencias: { $marks }
namesakes_intro = Cada par tiene el mismo nombre y poco más en común, por lo que cuenta como una supresión y un alta.
