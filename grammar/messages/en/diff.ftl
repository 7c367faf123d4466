not_suppressed_since_identity = { $ship } is not suppressed, since its identity stands on a line that cannot be read
fields_not_compared = { $file } has no column for { $count ->
        [one] field
       *[other] fields
    } { $fields }, so { $count ->
        [one] it is
       *[other] they are
    } not compared and { $count ->
        [one] keeps its old value
       *[other] keep their old values
    }
marks_agree = same: { $marks }
marks_differ = different: { $marks }
namesakes_intro = Each pair has one name and too little else in common, so it counts as a suppression and an addition.
