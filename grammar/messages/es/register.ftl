already_applied = Este archivo ya se aplicó el { $date }, como asiento { $entry }. No se cambia nada.
would_discard_submissions = la edición descartaría lo que los envíos han cambiado desde el { $date } en { $stations ->
        [one] { $stations } estación
       *[other] { $stations } estaciones
    }
    .command = la edición descartaría lo que los envíos han cambiado desde el { $date } en { $stations ->
        [one] { $stations } estación
       *[other] { $stations } estaciones
    }; para cargarla de todos modos, añada --force
would_empty_contacts = la edición vaciaría campos restringidos de { $stations ->
        [one] { $stations } estación
       *[other] { $stations } estaciones
    }, como { $ship }; ¿es una copia pública?
    .command = la edición vaciaría campos restringidos de { $stations ->
        [one] { $stations } estación
       *[other] { $stations } estaciones
    }, como { $ship }; ¿es una copia pública? Para cargarla de todos modos, añada --force
register_busy = otro proceso lleva demasiado tiempo escribiendo en el registro; no se ha cambiado nada, así que vuelva a intentarlo
disk_full = el disco está lleno; el registro no ha cambiado
register_read_only = el registro, o su carpeta, es de solo lectura
register_damaged = el registro está dañado; restaure una copia de seguridad ({ $detail })
register_io_failed = no se puede leer ni escribir el registro, quizá porque el disco está lleno ({ $detail })
register_unusable = no se puede usar el registro: { $detail }
password_length = una contraseña debe tener de 8 a 1024 caracteres
password_cannot_hashed = no se puede calcular el hash de la contraseña: { $error }
no_account = no existe la cuenta { $name }
user_name_form = un nombre de usuario consta de 1 a 64 letras, cifras y `._-@`, no { $name }
already_account = ya existe la cuenta { $name }
register_present_state = el estado actual del registro
edition_of_date = la edición del { $date }
register_no_edition_yet = el registro aún no tiene ninguna edición
register_no_edition_only = el registro no tiene ninguna edición del { $date }, solo del { $list }
access_cannot_limited_owner = no se puede limitar el acceso a su propietario
exists_already_never_overwritten = ya existe, y nunca se sobrescribe
cannot_created = no se puede crear: { $kind }
cannot_opened = no se puede abrir
no_such_register_creates = no existe ese registro
    .command = no existe ese registro; `listv register init` crea uno
newer_register_format = tiene el formato { $newer }, y este listv lee el formato { $format_version }; use un listv más reciente
not_register = no es un registro de listv
unreadable_line = una línea ilegible
edition_holds_no_record_suppress = la edición no contiene ninguna ficha que se ajuste a la estructura del registro, y al cargarla se suprimirían todas las estaciones
line_kept_no_station = { $name }: la línea { $line } se conserva tal cual, y no es una estación: { $cause }
entry_holds_no_submission = el asiento { $entry } no contiene ningún envío
    .command = el asiento { $entry } no contiene ningún envío; `listv register log` enumera los que sí
before_register_latest_entry = { $date } es anterior al último asiento del registro, del { $other_date }
    .command = { $date } es anterior al último asiento del registro, del { $other_date }; si esa fecha es un descuido, deshaga el asiento { $entry } con `listv register undo`, con `--edition` si es una edición
register_already_edition = el registro ya tiene una edición del { $date }
no_query_give_identity = { $query } no es una búsqueda válida: indique una identidad o un nombre, de hasta 200 caracteres
no_ingest_undo_since = no hay ninguna incorporación que deshacer
    .command = no hay ninguna incorporación que deshacer; para deshacer una carga o una publicación, añada --edition
entry_cannot_undone_because = el asiento { $id } no se puede deshacer, porque después se publicó la edición del { $date }
    .command = el asiento { $id } no se puede deshacer, porque después se publicó la edición del { $date }; deshágala primero, con --edition
register_locked_no_backup = el registro está bloqueado, así que no se ha hecho la copia de seguridad; vuelva a intentarlo
version_cannot_found_own = la versión { $id } no se encuentra por sus propios valores
submission_entry_does_not = el envío del asiento { $id } no coincide con su hash
register_has_other_layout = el registro tiene otra estructura que la indicada
    .command = el registro tiene otra estructura que la indicada; para leer un archivo con esa estructura, use --from-layout
version_damaged = la versión { $id } de una ficha no coincide con su suma de control
unreadable_line_damaged = una línea ilegible no coincide con su suma de control
entry_damaged = el asiento { $id } del diario falta o no coincide con su suma de control
stations_miscounted = tras el asiento { $entry } hay { $found } estaciones, y el diario indica { $logged }
ingest_rests_on_load = la carga del asiento { $id } no se puede deshacer mientras dependa de ella la incorporación del asiento { $ingest }; deshaga esta primero
not_copied_since_damaged = { $name } está dañado, así que no se copia nada: { $fault }
restore_onto_itself = indique primero el registro y después la copia de seguridad que lo sustituirá
register_in_use = { $path } está en uso; detenga primero el servidor y todo lo demás que lo use
near_digits_swapped = hay dos cifras intercambiadas
near_digit_missing = falta una cifra
near_digit_wrong = una cifra es distinta
near_digit_extra = sobra una cifra
near_call_sign_part = parte del distintivo de llamada
near_name = el nombre difiere en { $slips ->
        [one] { $slips } letra
       *[other] { $slips } letras
    }
entries_not_restored = La copia termina en el asiento { $kept }, y el registro sustituido en el { $last }. Vuelva a incorporar los envíos posteriores: hasta entonces sus MMSI cuentan como libres.
undo_lost = advertencia: se pierde la anulación del asiento { $id } ({ $file }). Anúlelo de nuevo si figura en el diario. Si no, retire su archivo de la bandeja de entrada, o se aplicará otra vez
erasure_lost = advertencia: se pierde el borrado del { $date } (asiento { $id }), y los datos de la persona pueden haber vuelto. Bórrelos de nuevo. El motivo era: { $reason }
accounts_as_in_copy = Las cuentas y contraseñas son ahora las de la copia, así que vuelva a eliminar o restablecer las que haya cambiado desde entonces.
backup_is_damaged = esta copia de seguridad está dañada, así que no se restaura nada; use otra
near_call_sign = un carácter del distintivo de llamada es distinto, o hay dos intercambiados
near_mmsi_start = el comienzo del MMSI
submission_is_one_file = el registro conserva cada envío como un único archivo
reservation_needs_purpose = no se reservó nada: diga para qué son los números y quién los reserva, cada cosa en { $most } caracteres como máximo
reserve_count_out_of_range = no se reservó nada: la cantidad debe estar entre 1 y { $most }
nothing_reserved = no se reservó nada: { $cause }
not_reserved = { $mmsi } no está reservado, así que no se devolvió nada
reservation_damaged = la reserva { $id } está dañada
numbers_reserved = { $count ->
        [one] { $count } número queda reservado
       *[other] { $count } números quedan reservados
    }, hasta su notificación o devolución.
count_of_reservations = { $count ->
        [one] { $count } reserva
       *[other] { $count } reservas
    }
number_released = { $mmsi } ya no está reservado.
reserved_but = estos números quedan reservados: { $numbers }; pero { $cause }
reservation_lost = advertencia: se pierde la reserva de { $mmsi }, hecha por { $by } el { $date } para: { $purpose }
reservations_as_in_copy = advertencia: toda reserva hecha desde la copia se pierde, y no puede indicarse
applied_before_later = el mismo archivo se aplicó el { $date } como entrada { $entry }, antes de la entrada { $later }; aplicarlo de nuevo deshace los cambios posteriores de sus barcos
send_later_file_again = Si este archivo se envió por error, envíe los registros actuales de sus barcos.
only_rejected_judged = Este archivo se aplicó en parte el { $date }, como entrada { $entry }, así que solo se examinan los registros rechazados entonces.
advice_nothing = No hace falta nada más.
advice_warnings = Lea las advertencias, y envíe una modificación si alguna revela un error.
advice_partly_applied = Corrija los registros rechazados y envíe solo esos de nuevo.
advice_rejected = Corrija los errores y envíe de nuevo todos estos registros.
advice_unreadable = Envíe los registros como archivo de notificaciones, o como tabla CSV o xlsx con un encabezado en cada columna.
advice_undone = Consulte a la Oficina antes de enviarlo de nuevo.
file_not_read = No se aplica nada, porque el archivo no se puede leer ({ $cause }).
receipt_undone_since = La Oficina ha anulado después esta entrada.
receipt_not_kept = la entrada { $entry } es anterior a la conservación de los acuses de recibo, por lo que no se conocen sus hallazgos
file_not_kept = el archivo de la entrada { $entry } { $is_unreadable ->
        [yes] no se pudo leer, y no se conservó
       *[no] se eliminó al borrar a una persona
    }
register_has_own_tables = conserva sus propias tablas de referencia; haga que adopte primero los ajustes
register_basis_changed = la estructura o las tablas del registro acaban de cambiar; inténtelo de nuevo
register_has_that_layout = el registro ya tiene esa estructura
register_has_those_tables = el registro ya usa esas tablas
migration_lifts_restriction = no se cambia nada: la nueva estructura haría público { $fields }
migration_drops_field = no se cambia nada: la nueva estructura no tiene sitio para { $field }, que rellena un registro de { $ship }
migration_renames_field = los valores de { $field } figuran ahora con el nombre { $name }
migration_leaves_faults = en { $stations ->
        [one] { $stations } estación inscrita
       *[other] { $stations } estaciones inscritas
    }, { $field } es ahora demasiado largo o falta; los valores quedan como están
tables_lose_mids = las tablas ya no tienen { $count ->
        [one] el MID
       *[other] { $count } MID, como
    } { $mids }
basis_changed = El registro tiene ahora { $is_layout ->
        [yes] la nueva estructura
       *[no] las nuevas tablas
    }, como entrada { $entry }.
no_such_outcome = un resultado es applied, partly-applied, rejected, unreadable, repeated, undone o published, no { $outcome }
statistics_verdict = A fecha de { $as_of }: { $administrations ->
        [one] { $administrations } administración
       *[other] { $administrations } administraciones
    }, con { $stations ->
        [one] { $stations } estación.
       *[other] { $stations } estaciones.
    }
near_but_for_type = el mismo nombre, salvo una palabra como YATE o MV
near_written_otherwise = el mismo nombre, con un número, una palabra o sus letras escritos de otro modo
near_sound = el nombre suena parecido
near_former_name = { $reason } (su nombre anterior)
near_narrowed = la búsqueda leída como el nombre { $name }, limitada a { $by }
near_within = { $reason }, dentro de { $by }
near_outside = tiene ese nombre, pero no corresponde a { $by }
near_some_words = su nombre es { $name }; las demás palabras se han pasado por alto
former_suppressed = salió de la lista el { $date }
former_gave_up = sigue en la lista, pero solo tuvo { $value } como { $field } hasta el { $date }
some_are_listed = Aquí { $count ->
        [one] figura { $count }.
       *[other] figuran { $count }.
    }
