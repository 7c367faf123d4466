add_q_what_look = añada ?q= con lo que quiere buscar
too_many_failed_sign = demasiados inicios de sesión fallidos; espere { $seconds ->
        [one] { $seconds } segundo
       *[other] { $seconds } segundos
    }
user_name_password_wrong = el nombre de usuario o la contraseña son incorrectos
send_account_http_basic = envíe la cuenta mediante HTTP Basic
form_out_date_load = el formulario ha caducado; vuelva a cargar la página
submitting_needs_administration_account = para enviar hace falta una cuenta de administración
answer_past_limit_use = la respuesta supera el límite de { $limit }; use el comando listv para este archivo
form_cannot_read = no se puede leer el formulario
not_a_switch = `{ $name }` debe ser true o false
no_value = { $value } no es un valor válido para `{ $name }`
choose_file_first = elija primero un archivo
field_number_rest = `{ $name }` debe ser el número de un campo, `=` y el resto
server_does_not_answer = este servidor no responde a ese nombre de host
    .command = este servidor no responde a ese nombre de host; su operador puede indicar uno con --public-url
page_another_site_may = una página de otro sitio no puede enviar esta solicitud
two_columns_chosen = se han elegido dos columnas como { $field }
name_gives_no_date_enter = { $file }: su nombre no indica la fecha; escriba una abajo y vuelva a comparar
record_no_error = La ficha no tiene errores.
record_mend_before_can = La ficha tiene { $errors ->
        [one] { $errors } error
       *[other] { $errors } errores
    } que corregir antes de poder añadirla.
no_such_ship = este barco no está en el registro: se anuló la entrada que lo añadió, o la dirección es errónea
not_address_such_https = { $url } no es una dirección como https://mars.example.org, sin ruta
can_reached_from_other = { $address } es accesible desde otros equipos; ponga TLS delante
    .command = { $address } es accesible desde otros equipos; ponga TLS delante y añada --allow-remote
cannot_listen = no se puede escuchar en { $address }: { $error }
no_such_page = no existe esa página
address_does_not_take = esta dirección no admite ese método
system_gives_no_random = el sistema no proporciona números aleatorios
server_failed_request = el servidor ha fallado con esta solicitud
server_runs_without_register = este servidor funciona sin registro
page_out_of_range = una página tiene de 1 a 100 estaciones, y las páginas terminan en la estación 10 000; acote la búsqueda
register_cannot_opened = no se puede abrir el registro
upload_past_limit = la subida supera el límite de { $limit }
server_limit_uploads_once = el servidor ha llegado a su límite de subidas simultáneas; vuelva a intentarlo en breve
upload_stalled_past_limit = la subida se ha detenido o supera el límite de { $seconds ->
        [one] { $seconds } segundo
       *[other] { $seconds } segundos
    }
upload_broke_off = la subida se ha interrumpido
account_is_read_only = esta cuenta es de solo lectura
page_needs_account = esta página requiere una cuenta
page_not_for_account = esta página no es para este tipo de cuenta
sign_in = Iniciar sesión
own_stations_viewed = las estaciones de { $symbol }
menu_search = Buscar
menu_receipts = Recibos
menu_numbers = Números
menu_log = Diario
menu_changes = Cambios
menu_views = Consultas
sign_out = Cerrar sesión
json_interface = Interfaz para programas
search_label = Nombre, MMSI, distintivo de llamada, ID de radiobaliza, número OMI o Inmarsat
search_hint = Escriba el nombre tal como sonó. Añada un país o un MID para acotarlo. Escriba ? por un carácter que no oyó, y * por varios.
find_a_ship = Buscar un barco
no_name = (sin nombre)
no_station_matches = No coincide ninguna estación inscrita.
matched_by = Encontrado por { $field }: { $value }
former_heading = Coincidían antes, pero ya no
near_heading = No hay coincidencias, pero podría ser uno de estos
ship_suppressed = Este barco salió de la lista el { $date }. Puede que otro tenga ahora sus identidades.
contacts_heading = Contactos de emergencia
contacts_need_account = Son para las administraciones y los centros de salvamento.
sign_in_to_see = Inicie sesión para verlos
no_contacts = No se notificó ninguno. Pregunte a su administración.
view_is_logged = Datos restringidos. Su consulta queda anotada.
another_ship = Otro barco
user_name_label = Nombre de usuario
password_label = Contraseña
accounts_hint = El operador de este servidor da cuentas a las administraciones y a sus centros de salvamento.
confirm_before_submit = Aún no se aplica nada. Este archivo eliminaría o sustituiría en el registro datos que los centros de salvamento pueden necesitar.
confirm_removal = Sí, es lo que quiero
submit_intro = Envíe adiciones, modificaciones y supresiones de las estaciones de { $symbol }. El archivo se aplica entero o no se aplica, y se guarda en el diario del registro.
drop_submission = Suelte aquí el envío
partial_label = Aplicar las fichas sin errores aunque otras los tengan
try_button = Probar sin cambiar nada
submit_page_title = Enviar un archivo
download_own_stations = Descargar sus estaciones
entry_verdict = { $kind } del { $date }: { $outcome }.
present_state = El registro hoy
earlier_edition = Desde
later_edition = Hasta
changes_page_title = Cambios entre ediciones
all_choices = Todos
show_button = Mostrar
edition_choice = Edición del { $date }
reserve_intro = Los números libres se muestran a todos por igual. Al reservar, quedan solo para usted los números de la casilla de arriba o, si está vacía, los siguientes libres.
count_label = Cuántos
reserve_button = Reservar
release_button = Devolver
fix_label = Hacer primero las reparaciones seguras
download_rejected = Descargar los registros rechazados
download_submitted = Descargar el archivo tal como se envió
sender_label = Símbolo de la administración, o cuenta
ship_filter_label = Identidad o nombre completo del barco
silent_for_label = Solo las que llevan estos días sin enviar nada
rows_found = { $count ->
        [0] No hay ninguna fila.
        [one] { $count } fila.
       *[other] { $count } filas, la más reciente primero.
    }
sign_in_ran_out = Su sesión ha caducado. Inicie sesión de nuevo.
