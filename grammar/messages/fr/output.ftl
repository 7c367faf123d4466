count_more = { $more } de plus
records_of_output = { $what } : { $records ->
        [one] { $records } fiche
       *[other] { $records } fiches
    } du résultat ({ $lines })
row_left_out = la { $place } est écartée : le { $field } contient { $has_delimiter ->
        [yes] `;`
       *[no] un saut de ligne
    }, ce qu'une notification n'admet pas
cannot_write_workbook = impossible d'écrire le classeur : { $other }
records_written_notifications_csv = les fiches s'écrivent au format notifications, csv, json ou xlsx
characters_not_ascii_kept = les caractères non ASCII sont conservés, en UTF-8
lines_cannot_split_into = les lignes impossibles à découper en champs sont copiées telles quelles
values_respelt = une notification ne peut contenir ni `;` ni saut de ligne : ils sont remplacés par `,` ou par une espace
row_with_odd_cell_left_out = la { $place } est écartée : { $cause }
line_left_out = { $place } : laissé de côté, car { $cause }
at_most_characters = Au plus { $length } caractères.
not_one_code_keep = Ce n'est pas un code de la liste. Le garder ?
choose_code_from_list = Choisissez un code dans la liste.
