count_more = { $more } más
records_of_output = { $what }: { $records ->
        [one] { $records } ficha
       *[other] { $records } fichas
    } del resultado ({ $lines })
row_left_out = { $place } se omite: { $field } contiene { $has_delimiter ->
        [yes] `;`
       *[no] un salto de línea
    }, que una notificación no admite
cannot_write_workbook = no se puede escribir el libro: { $other }
records_written_notifications_csv = las fichas se escriben como notifications, csv, json o xlsx
characters_not_ascii_kept = los caracteres que no son ASCII se conservan, en UTF-8
lines_cannot_split_into = las líneas que no se pueden dividir en campos se copian tal cual
values_respelt = una notificación no puede contener `;` ni saltos de línea, así que se escribe `,` o un espacio
row_with_odd_cell_left_out = { $place } se omite: { $cause }
line_left_out = { $place }: se omite, porque { $cause }
at_most_characters = Como máximo { $length } caracteres.
not_one_code_keep = No es un código de la lista. ¿Conservarlo?
choose_code_from_list = Elija un código de la lista.
