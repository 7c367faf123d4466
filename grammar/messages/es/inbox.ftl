inbox_title = Bandeja de entrada
inbox_verdict = { $is_dry_run ->
        [yes] No se escribe nada. Los archivos serían:
       *[no] Archivos:
    } aplicados { $applied }, aplicados en parte { $partly }, rechazados { $rejected }, ilegibles { $unreadable }, omitidos { $skipped }.
inbox_stopped = el proceso se detuvo en { $name }, y el siguiente continuará desde ahí: { $cause }
folder_is_no_administration = su carpeta debe llevar el símbolo de su remitente: { $cause }
file_outside_folders = no tiene remitente; muévalo a la carpeta con el símbolo de esa administración
not_a_plain_file = es un enlace o un dispositivo, y no un archivo normal
file_unfinished = parece estar llegando aún, y se deja para el siguiente proceso
file_hidden = no se toma mientras su nombre empiece por un punto
skipped_file_touched = su fecha de modificación ha cambiado, pero sus bytes son los de la entrada { $entry }; un nombre nuevo lo enviaría otra vez
reply_not_written = su respuesta no se ha escrito: { $cause }
replies_inside_inbox = las respuestas deben ir a una carpeta fuera de la bandeja de entrada
no_languages_listed = no tiene ninguna fila con un símbolo y un idioma, como `F,fr`
applied_despite = aplicado con { $count ->
        [one] { $count } advertencia
       *[other] { $count } advertencias
    } que conviene leer en su acuse de recibo: { $what }
