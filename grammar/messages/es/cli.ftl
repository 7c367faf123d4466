two_passwords_differ = las dos contraseñas no coinciden
new_password = { $user } tiene una contraseña nueva.
register_takes_one_submission = el registro admite un solo envío cada vez; indique un solo archivo con --register
file_holds_no_record = { $file }: el archivo no contiene ninguna ficha
template_workbook_name_ends = la plantilla es un libro, así que su nombre debe terminar en .xlsx
formats_text_json_csv = los formatos son text, json, csv, html, xlsx y notifications
only_one_edition_can = solo una edición puede venir de la entrada estándar
line_skipped = { $file }: se salta la línea { $line }: { $cause }
no_such_file = no existe ese archivo
you_no_permission_read = no tiene permiso para leerlo
directory_not_file = es una carpeta, no un archivo
standard_input_cannot_repaired = la entrada estándar no se puede reparar sobre sí misma
no_notification_file_replacing = no es un archivo de notificación, y al sustituirlo se perdería el resto de su contenido; genere otro con -o
name_gives_no_date = su nombre no indica la fecha; escríbalo como YYYY-MM-DD={ $argument }
ignored_dated_later = se ignora, por tener fecha posterior
no_folder_any = no es una carpeta que contenga alguno de estos archivos: { $join }
write_field_number_rest = escriba el número de un campo, `=` y el resto, como en 7=HOL
not_a_date = `{ $text }` no es una fecha; escríbala como 2026-03-31
workbook_cannot_shown_terminal = un libro no se puede mostrar en un terminal; añada -o FILE.xlsx
records_not_written_name = las fichas no se escriben como .{ $extension }; use un nombre terminado en .txt, .csv, .json o .xlsx
command_uses_file_something = el comando usa este archivo para otra cosa, así que no se sobrescribe
folder_does_not_exist = su carpeta no existe
copied_to = Copiado a { $copy }.
name_gives_no_date_add = su nombre no indica la fecha; añada --date YYYY-MM-DD
not_an_address = escriba una dirección y un puerto, como en 127.0.0.1:8585
account_added = Se ha añadido { $user }.
account_removed = Se ha eliminado { $user }.
register_created = Se ha creado { $path }.
settings_too_large = ocupa más de 4 MiB, así que no es un archivo de configuración
layout_is_csv = una estructura se escribe como CSV; dé al archivo un nombre que termine en .csv
write_column_and_value = escriba la columna, `=` y el valor que quiere conservar
write_translation = escriba el campo, `:`, el valor, `=` y lo que debe ponerse en su lugar
output_is_register = es un registro, o forma parte de uno, y nunca se sobrescribe
owner_not_kept = advertencia: { $path } era de otro usuario y ahora es suyo
committed_but = el asiento { $entry } está en el registro, pero después: { $cause }
date_in_future = advertencia: { $date } es posterior a hoy, y ningún asiento siguiente podrá llevar una fecha anterior; si es un descuido, `listv register undo` lo deshace
restored = { $reg } se ha restaurado a partir de { $copy }.
replaced_is_kept = Lo sustituido se conserva como { $kept }.
same_ship_needs_two = indique el MMSI o distintivo de llamada de la fila, luego `=` y luego el inscrito, por ejemplo PD3345=PD2345
only_some_written = { $cause }. Solo se escribieron estos archivos: { $files }
write_restriction = escriba el campo, `:`, la columna, `=` y el valor, por ejemplo 5:Kind=Inmarsat
links_started = nota: { $path } aún no existe, así que los enlaces empiezan con esta ejecución
migrate_needs_layout = indique la nueva estructura con --layout ARCHIVO
tables_written = Las tablas de referencia están en { $folder }.
no_such_language = los idiomas son { $codes }
