only_first_findings = solo se muestran las primeras incidencias de cada regla
    .command = solo se muestran las primeras incidencias de cada regla; --all muestra el resto ({ $hidden })
notes_not_listed = { $notes ->
        [one] no se muestra { $notes } nota
       *[other] no se muestran { $notes } notas
    }
    .command = --level note muestra también { $notes ->
        [one] { $notes } nota
       *[other] las { $notes } notas
    }
submission_title = Envío { $files }
check_title = Comprobación de { $files }
check_verdict = { $records ->
        [one] { $records } ficha
       *[other] { $records } fichas
    }: { $accepted ->
        [one] { $accepted } aceptada
       *[other] { $accepted } aceptadas
    }, { $rejected ->
        [one] { $rejected } rechazada
       *[other] { $rejected } rechazadas
    }. { $errors ->
        [one] { $errors } error
       *[other] { $errors } errores
    }, { $warnings ->
        [one] { $warnings } advertencia
       *[other] { $warnings } advertencias
    }.
repairs_would_mend = las reparaciones seguras corregirían { $fixable } de { $findings ->
        [one] { $findings } incidencia
       *[other] las { $findings } incidencias
    }
    .command = `listv fix` corregiría { $fixable } de { $findings ->
        [one] { $findings } incidencia
       *[other] las { $findings } incidencias
    }
first_are_listed = Se muestran las primeras { $count }.
count_of_errors = { $count ->
        [one] { $count } error
       *[other] { $count } errores
    }
count_of_warnings = { $count ->
        [one] { $count } advertencia
       *[other] { $count } advertencias
    }
count_of_notes = { $count ->
        [one] { $count } nota
       *[other] { $count } notas
    }
contact_data_withheld = Los datos de contacto restringidos aparecen como { $mark }. Para corregir este libro y enviarlo, genérelo conservando los datos de contacto.
    .command = Los datos de contacto restringidos aparecen como { $mark }. Para corregir este libro y enviarlo, genérelo con --restricted.
still_rejected = { $records ->
        [one] { $records } ficha sigue rechazada
       *[other] { $records } fichas siguen rechazadas
    }, con { $errors ->
        [one] { $errors } error
       *[other] { $errors } errores
    }.
    .command = { $records ->
        [one] { $records } ficha sigue rechazada
       *[other] { $records } fichas siguen rechazadas
    }, con { $errors ->
        [one] { $errors } error
       *[other] { $errors } errores
    }; `listv check` da los detalles.
fix_verdict = { $repairs ->
        [one] { $repairs } reparación
       *[other] { $repairs } reparaciones
    } en { $records ->
        [one] { $records } ficha
       *[other] { $records } fichas
    }. { $rest }
diff_verdict = { $added ->
        [one] { $added } adición
       *[other] { $added } adiciones
    }, { $suppressed ->
        [one] { $suppressed } supresión
       *[other] { $suppressed } supresiones
    }, { $modified ->
        [one] { $modified } modificación
       *[other] { $modified } modificaciones
    }, { $unchanged } sin cambios.
listing_verdict = { $stations ->
        [one] { $stations } estación
       *[other] { $stations } estaciones
    }, { $is_public ->
        [yes] sin
       *[no] con
    } datos de contacto restringidos.
identify_verdict = { $values ->
        [one] { $values } valor
       *[other] { $values } valores
    }, { $invalid ->
        [one] { $invalid } no válido
       *[other] { $invalid } no válidos
    }.
register_holds = El registro contiene { $stations ->
        [one] { $stations } estación
       *[other] { $stations } estaciones
    }.
stations_found = { $stations ->
        [one] { $stations } estación encontrada
       *[other] { $stations } estaciones encontradas
    } para { $query }{ $has_more ->
        [yes] ; hay más.
       *[no] .
    }
ships_found = { $ships ->
        [one] { $ships } barco encontrado
       *[other] { $ships } barcos encontrados
    } para { $query }{ $has_more ->
        [yes] ; hay más.
       *[no] .
    }
count_of_accounts = { $count ->
        [one] { $count } cuenta
       *[other] { $count } cuentas
    }.
restricted_shown = Los campos restringidos se mostraron { $count ->
        [one] una vez
       *[other] { $count } veces
    }.
editions_listed = { $count ->
        [one] { $count } edición
       *[other] { $count } ediciones
    }: { $dates }
no_edition_yet = aún no se ha publicado ninguna edición
count_of_mmsis = { $count ->
        [one] { $count } MMSI
       *[other] { $count } MMSI
    }
mended_safely = Las reparaciones seguras lo corrigen cuando solo cabe una interpretación.
    .command = `listv fix` lo corrige cuando solo cabe una interpretación.
mended_by_guess = Una reparación no segura lo corrige con el valor más probable.
    .command = `listv fix --unsafe` lo corrige con el valor más probable.
mended_by_hand = A mano.
capacity_verdict = A fecha de { $as_of }: { $mids ->
        [one] { $mids } MID
       *[other] { $mids } MID
    }, con { $blocks ->
        [one] { $blocks } bloque ocupado
       *[other] { $blocks } bloques ocupados
    } en más del 80 %.
logged_entry_sha_256 = anotado como asiento { $entry }, con SHA-256 { $hash }
diff_title = De { $file } a { $other_file }
and_more = y { $more } más
each_these_passed_another = Cada una de estas identidades pasó a otro barco.
these_ships_changed_flag = Estos barcos cambiaron de bandera, pero conservan una identidad de la anterior. La M.585 exige identidades nuevas.
one_edition_holds_each = Cada una de estas identidades aparece más de una vez en una edición.
these_lines_skipped_any = Se saltaron estas líneas. Todo grupo de nueve cifras que contengan cuenta como un MMSI en uso.
no_error_remains = No queda ningún error.
fix_title = Reparaciones de { $file }
report_written_text_json = un informe se genera como text, json, csv, html o xlsx
list_ship_stations = Lista de estaciones de barco: { $file }
not_listed = sin incluir: { $lines ->
        [one] { $lines } línea ilegible
       *[other] { $lines } líneas ilegibles
    }
edition_published = Se ha publicado la edición del { $date }
entry_undone = Se ha deshecho el asiento { $undone }
register_sound = El registro está en buen estado.
register_damaged_restore_backup = El registro está dañado; restaure una copia de seguridad.
editions_run_from = las { $count } ediciones van del { $first } al { $last }
ignored_dated_later_list = se ignora, por tener fecha posterior: { $list }
reuse_verdict = A fecha de { $as_of }, según { $recommendation }: { $premature ->
        [one] { $premature } reutilizado
       *[other] { $premature } reutilizados
    } antes de tiempo, { $eligible ->
        [one] { $eligible } reutilizable
       *[other] { $eligible } reutilizables
    }, { $waiting } en espera.
each_went_another_ship = Cada uno pasó a otro barco antes de ser reutilizable. Si no hay fecha de ausencia, pasó directamente.
mmsi_all_two_records = Las dos fichas solo comparten el MMSI. Probablemente es el mismo barco con un nombre nuevo.
each_came_back_same = Cada uno volvió con el mismo barco.
column_joined = { $field }, se añade
column_fallback = { $field }, donde siga vacío
column_filter = selecciona las filas
column_left_out = se omite
columns_from = Columnas de { $file }, según { $place }
columns_of = Columnas de { $file }
count_added = { $count ->
        [one] { $count } añadida
       *[other] { $count } añadidas
    }
count_modified = { $count ->
        [one] { $count } modificada
       *[other] { $count } modificadas
    }
count_unchanged = { $count } sin cambios
count_withdrawn = { $count } de baja
count_repeated = { $count ->
        [one] { $count } repetida
       *[other] { $count } repetidas
    }
count_foreign = { $count } de otra administración
count_held_back = { $count ->
        [one] { $count } retenida
       *[other] { $count } retenidas
    }
nothing_to_notify = No hay nada que notificar, así que el envío está vacío.
stations_suppressed = { $count ->
        [one] Se suprime { $count } estación
       *[other] Se suprimen { $count } estaciones
    }.
prepare_verdict = { $rows ->
        [one] { $rows } fila
       *[other] { $rows } filas
    }: { $counts }. { $rest }
has_no_row = no tiene fila en la exportación
row_is_withdrawn = { $place } consta como baja
omission_result = { $keeps_listed ->
        [yes] se mantiene el valor inscrito
       *[no] vacío
    }
held_back_intro = Estas filas no van en el envío, y sus estaciones quedan tal como están inscritas.
suppressed_intro = Estas estaciones salen de la lista.
losses_intro = La lista tiene estos valores, y el envío los vacía o los quita.
prepare_title = Envío a partir de { $file }
first_of_many = Las primeras { $most } de { $count }.
    .command = Las primeras { $most } de { $count }; --all las muestra todas.
load_would_make = No se escribe nada. La carga daría: { $counts }.
load_would_be_refused = se rechazaría: { $cause }
ask_administration = Pregunte a la administración { $symbol }.
query_is = { $query }: { $description }.
sought_on_unreadable_line = aparece en { $count ->
        [one] { $count } línea ilegible
       *[other] { $count } líneas ilegibles
    } de la lista, así que puede faltar un barco en esta respuesta
percentage = { $whole },{ $tenths } %
dashes_mark_field = - es el campo { $field }
value_is = { $value } es { $description }
value_is_invalid = { $value } no es válido: { $description }
entry_title = Asiento { $number }
report_footer = Generado por listv, que no es un producto de la UIT.
filter_label = Filtrar
filter_hint = Un barco o un número
read_the_warnings = { $count ->
        [one] { $count } advertencia: léala
       *[other] { $count } advertencias: léalas
    } antes de fiarse de este resultado
rows_shown = Se muestran { $shown } de { $all } filas.
show_more = Mostrar más
held_back_for = { $count ->
        [one] { $count } fila retenida
       *[other] { $count } filas retenidas
    }: { $cause }
first_of_held_back = Estas son las { $most } primeras. El archivo de filas retenidas las contiene todas.
    .command = Estas son las { $most } primeras. --held-back ARCHIVO las escribe todas.
same_ship_answer = { $new } es { $listed }
    .command = --same-ship { $new }={ $listed }
lookalikes_intro = Cada fila puede ser el barco inscrito que figura a su lado. Si lo es, conserva sus contactos. Un barco nuevo no hereda nada.
    .command = Cada fila puede ser el barco inscrito que figura a su lado. Si lo es, repita con la opción indicada y conservará sus contactos. Si es un barco nuevo, dé su MMSI o distintivo de llamada a --new-ship.
column_condition = elige las filas que dan un campo
column_is_key = la clave del barco
column_is_order = ordena los contactos o las radiobalizas
column_is_valid_from = válido desde
column_is_valid_until = válido hasta
count_merged = { $count ->
        [one] { $count } fusionada
       *[other] { $count } fusionadas
    }
unsent_intro = Un registro solo admite un contacto y una radiobaliza, así que estos no se envían.
filtered_rows = Filtro activo: solo se muestran las filas con «{ $text }» ({ $rows }).
filter_matches_nothing = Filtro activo: ninguna fila contiene «{ $text }».
