field_label = field { $number } ({ $name })
not_field_fields_ac = { $text } is not a field: the fields are AC and 1 to 31
