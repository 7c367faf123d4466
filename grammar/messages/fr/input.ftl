line_number = ligne { $number }
row_number = ligne { $number }
record_number = fiche { $number }
mebibytes = { $count } Mio
column_is_field = { $column } est le champ { $field }
sheet_is_read = la feuille `{ $sheet }` est lue
columns_used = colonne { $list }
columns_left_out = colonnes écartées : { $list }
a_pdf = un PDF
an_archive = une archive { $format }
an_empty_zip = une archive zip vide
a_picture = une image
a_document = un document de traitement de texte
a_database = une base de données, peut-être un registre
utf_32_text = du texte en UTF-32
binary_data = du contenu binaire
workbook_damaged = le classeur est endommagé ou tronqué ({ $cause })
in_sheet = feuille { $sheet } : { $cause }
other_sheet_not_read = la { $is_hidden ->
        [yes] feuille masquée
       *[no] feuille
    } { $sheet } contient peut-être aussi des navires, et n'est pas lue
    .command = la { $is_hidden ->
        [yes] feuille masquée
       *[no] feuille
    } { $sheet } contient peut-être aussi des navires, et n'est pas lue ; pour la lire également, ajoutez { $options }
code_page_guessed = le texte n'est pas en UTF-8 et est lu en { $encoding } ; si c'est une erreur, choisissez un autre encodage
    .command = le texte n'est pas en UTF-8 et est lu en { $encoding } ; si c'est une erreur, ajoutez --encoding NAME
columns_for_tables_only = c'est un fichier de notification, et le choix des colonnes ne vaut que pour les tableaux
json_syntax = ce n'est pas le JSON de fiches de listv : { $detail } ; si le texte n'est pas en UTF-8, choisissez son encodage
    .command = ce n'est pas le JSON de fiches de listv : { $detail } ; si le texte n'est pas en UTF-8, ajoutez --encoding NAME
json_shape = ce n'est pas le JSON de fiches de listv : { $detail }
flag_codes_read = les codes de { $column } sont lus comme des { $is_iso ->
        [yes] codes ISO
       *[no] symboles de l'UIT
    }
flag_codes_unclear = on ne peut pas savoir si la colonne du pavillon contient des symboles de l'UIT ou des codes ISO, et { $ambiguity }
    .command = on ne peut pas savoir si la colonne du pavillon contient des symboles de l'UIT ou des codes ISO, et { $ambiguity } ; ajoutez --flag-codes itu ou --flag-codes iso
no_such_column = il n'y a pas de colonne { $name } ; les en-têtes sont { $headings }
    .command = une option désigne la colonne { $name }, mais les en-têtes sont { $headings }
heading_repeated = plusieurs colonnes ont l'en-tête { $name } ; indiquez la lettre de l'une d'elles : { $letters }
columns_tied = les colonnes { $columns } pourraient chacune être le { $field }
    .command = les colonnes { $columns } pourraient chacune être le { $field } ; choisissez avec { $options }
may_be_next_field = c'est peut-être le { $field }
    .command = si c'est le { $field }, ajoutez { $option }
use_it_instead = vous pouvez la choisir à la place
    .command = pour l'utiliser à la place, ajoutez { $option }
no_name_column = aucune colonne ne contient les noms des navires
    .command = aucune colonne n'est le champ 1 (nom du navire) : ajoutez --map 1=COLUMN
no_identity_column = aucune colonne ne contient d'indicatifs d'appel ni de MMSI
    .command = aucune colonne n'est le champ 2 (indicatif d'appel) ou 4 (MMSI) : ajoutez --map 2=COLUMN ou --map 4=COLUMN
no_administration_column = aucune colonne n'indique de quelle administration relèvent les navires
    .command = aucune colonne n'est le champ 7 (administration) : ajoutez --map 7=COLUMN ou --set 7=SYMBOL
columns_needed = { $needs }. Les colonnes sont { $headings }
line_longer_than_limit = la ligne { $number } dépasse la limite de { $limit }
record_longer_than_limit = une fiche dépasse la limite de { $limit }
list_records = une liste de fiches
key_place_records = il a la clé { $key } au lieu de `records`
record_object_keyed_field = une fiche : un objet dont les clés sont des numéros de champ
value_not_text = la valeur de { $key } n'est pas du texte
record_twice = une fiche contient deux fois le { $field }
larger_than_limit = sa taille dépasse la limite de { $limit }
not_known_encoding_try = { $label } n'est pas un encodage connu ; essayez utf-8, utf-16, windows-1252 ou windows-1251
flag_codes_itu_iso = les codes de pavillon sont `itu` ou `iso`, et non { $scheme }
web_page_xml = une page web ou du XML
left_out_since = la colonne { $loser } est écartée, car { $winner } est le { $field } ; { $advice }
value_in_every_row = le { $field } vaut { $value } dans toutes les lignes
no_heading_row_columns = il n'y a pas de ligne d'en-tête : les colonnes sont lues dans l'ordre d'une notification
itu_and_iso_differ = { $value } désigne { $itu } pour l'UIT et { $iso } pour l'ISO
row_longer_than_limit = une ligne dépasse la limite de { $limit }
line_no_end_within = une ligne n'est pas terminée au bout de { $length }, et la limite est de { $limit }
sheet_holds_no_table = la feuille { $sheet } ne contient pas de tableau
structure_makes_no_sense = sa structure est incohérente
damaged_workbook_another_kind = c'est un classeur endommagé, ou un autre type de document bureautique ({ $error })
no_sheet_only = il n'y a pas de feuille { $wanted }, seulement { $names }
no_sheet_holds_table = aucune feuille ne contient de tableau
cell_out_place = une cellule n'est pas à sa place
numbered_row_too_long = la ligne { $row } dépasse la limite de { $limit }
expands_past_limit = sa taille décompressée dépasse la limite de { $limit }
workbook_locked_password_save = le classeur est protégé par un mot de passe ; enregistrez-en une copie sans mot de passe
workbook_expands_past_limit_save = le classeur décompressé dépasse la limite de { $limit } ; enregistrez-le en CSV
workbook_too_many_cells = le classeur décompressé dépasse la limite de { $cells_in_memory } cellules ; enregistrez-le en xlsx ou en CSV
sheet_too_wide = ses lignes dépassent la limite de { $most } cellules, vides comprises ; supprimez ce qui se trouve à droite du tableau
xlsb_workbook_save_xlsx = c'est un classeur xlsb ; enregistrez-le en xlsx
an_xz_archive = une archive xz
row_of_sheet = ligne { $number } de la feuille { $sheet }
rows_of_headings = { $count ->
        [one] { $count } ligne d'en-tête
       *[other] { $count } lignes d'en-tête
    }
rows_of_titles = { $count ->
        [one] { $count } titre
       *[other] { $count } titres
    }
rows_passed_over_count = { $count ->
        [one] { $count } ignorée
       *[other] { $count } ignorées
    }
rows_of_records = { $count ->
        [one] { $count } fiche
       *[other] { $count } fiches
    }
row_account = { $total ->
        [one] { $total } ligne a
       *[other] { $total } lignes ont
    } un contenu : { $parts }
no_heading_for_name = il n'y a pas de colonne { $name } : le tableau n'a pas de ligne d'en-tête, désignez donc ses colonnes par leur lettre
    .command = il n'y a pas de colonne { $name } : le tableau n'a pas de ligne d'en-tête, désignez donc ses colonnes par leur lettre, ou indiquez la ligne avec --heading-row
profile_column_gone = le profil utilise la colonne { $name }, absente de ce tableau ; les en-têtes sont { $headings }
values_of_other_field = la colonne { $column } est lue comme le { $field }, mais ses valeurs ressemblent à celles du { $other }
    .command = la colonne { $column } est lue comme le { $field }, mais ses valeurs ressemblent à celles du { $other } ; si c'est le cas, ajoutez { $option }
column_guessed = la colonne { $column } est lue comme le { $field }, mais son en-tête peut avoir un autre sens
    .command = la colonne { $column } est lue comme le { $field }, mais son en-tête peut avoir un autre sens ; confirmez avec { $option }, ou écartez-la avec --map { $number }=
column_proposed = la colonne { $column } est écartée, mais ses valeurs ressemblent à celles du { $field }
    .command = la colonne { $column } est écartée, mais ses valeurs ressemblent à celles du { $field } ; si c'est le cas, ajoutez { $option }
empty_in_rows = une cellule vide dans { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    }
value_in_rows = { $value } dans { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    }
status_column = la colonne { $column } distingue peut-être les navires en service des navires retirés : elle contient { $counts }
    .command = la colonne { $column } distingue peut-être les navires en service des navires retirés : elle contient { $counts }. Pour ne lire que ceux en service, ajoutez { $options } ; s'ils le sont tous, ajoutez --keep-all
last_columns_dropped = certaines lignes n'ont que { $cells } cellules au lieu de { $usual } : un tableur omet les dernières colonnes vides, qui sont donc lues comme vides
rows_wider_than_heading = les lignes ont { $usual } cellules et l'en-tête seulement { $headed } : il manque un en-tête, ou un séparateur se trouve dans une valeur de chaque ligne
columns_needed_without_heading = { $needs }. Le tableau n'a pas de ligne d'en-tête : ses colonnes sont désignées par leur lettre
fallback_unsound = le { $field } reste vide dans { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    } où la valeur de { $column } ne lui convient pas
    .command = le { $field } reste vide dans { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    } où la valeur de { $column } ne lui convient pas ; pour prendre quand même ces valeurs, ajoutez { $option }
class_words_coded = les classes en toutes lettres sont lues comme les codes du { $field }
kept_value_absent = aucune ligne n'a { $value } dans la colonne { $column }, qui contient { $counts }
status_unknown_to_profile = la colonne { $column } contient { $value }, que le profil ne conserve ni n'écarte
    .command = la colonne { $column } contient { $value }, que le profil ne conserve ni n'écarte ; ajoutez cette valeur à l'une de ses deux listes, ou indiquez --keep pour chaque valeur à conserver
first_to_last = { $first } à { $last }
rows_numbered = { $count ->
        [one] la ligne
       *[other] les lignes
    } { $list }
at_row = ligne { $number } : { $cause }
heading_row_empty = la ligne { $number } est vide ou au-delà de la fin : elle ne peut pas être l'en-tête
no_table = aucun tableau ne s'y trouve
heading_guessed = la ligne { $number } est prise pour l'en-tête, bien qu'elle ne nomme aucun champ
    .command = la ligne { $number } est prise pour l'en-tête, bien qu'elle ne nomme aucun champ ; confirmez avec --heading-row { $number }, ou ajoutez --heading-row 0 si c'est un navire
too_many_headings = le tableau dépasse la limite de { $most } en-têtes différents
hidden_column_used = la colonne { $column } est masquée, et elle est lue comme le { $field }
codes_of_both_kinds = elle contient des codes des deux sortes
rows_passed_over = { $rows } { $count ->
        [one] est prise pour un titre ou un total, et n'est pas lue
       *[other] sont prises pour des titres ou des totaux, et ne sont pas lues
    }
rows_hidden = { $rows } { $count ->
        [one] est masquée, filtrée ou barrée
       *[other] sont masquées, filtrées ou barrées
    }
    .command = { $rows } { $count ->
        [one] est masquée, filtrée ou barrée
       *[other] sont masquées, filtrées ou barrées
    } ; supprimez les navires retirés, ou ajoutez --keep-all si tous sont en service
rows_of_other_width = { $rows } { $count ->
        [one] a
       *[other] ont
    } plus ou moins de cellules que les autres : des valeurs sont peut-être dans les mauvaises colonnes
lines_resaved = un tableur a enregistré ce fichier, avec des guillemets autour des lignes ou des `,` à leur suite ; elles sont lues sans ces signes
only_hidden_sheet = seule la feuille masquée { $sheet } contient des navires
    .command = seule la feuille masquée { $sheet } contient des navires ; pour la lire, ajoutez --sheet { $name }
sheets_not_read = { $count ->
        [one] la feuille { $names } n'est pas lue
       *[other] les feuilles { $names } ne sont pas lues
    }
lines_split_at_commas = un tableur a coupé les lignes à leurs virgules ; elles sont reconstituées
left_out_values = les lignes écartées ont, dans la colonne { $column }, { $counts }
past_quota = sans compte, ce serveur accepte au plus { $limit } ; connectez-vous, ou utilisez listv sur votre propre ordinateur
count_of_remarks = { $count ->
        [one] { $count } constat ou réparation
       *[other] { $count } constats ou réparations
    }
listing_is_for_reading = ce classeur est une liste à lire, dont les noms peuvent avoir perdu un `$` ou finir par un indicatif d'appel
    .command = ce classeur est une liste à lire, dont les noms peuvent avoir perdu un `$` ou finir par un indicatif d'appel ; exportez les fiches avec --to xlsx
date_order_dmy_mdy = l'ordre d'une date est `dmy` ou `mdy`, et non { $order }
no_such_country_code = aucun pays n'a l'indicatif téléphonique { $code }
archive_expands_past = l'archive décompressée dépasse la limite de { $limit } ; décompressez-la et fournissez les fichiers qu'elle contient
archive_damaged = l'archive est endommagée ou tronquée : { $cause }
archive_has_too_many = l'archive contient plus de { $most } fichiers
archive_locked = l'archive est protégée par un mot de passe ; décompressez-la et fournissez les fichiers qu'elle contient
archive_holds_no_table = aucun de ses fichiers n'est une table de navires aux colonnes connues
zip_archive_but_no = c'est un document ou un fichier compressé, et non un classeur
reads_notifications_csv_xlsx = ceci est { $what }, que listv ne lit pas. Exportez les données en CSV ou en xlsx ; les notifications, xls, ods et JSON sont aussi lus, même en zip ou gzip
table_not_in_profile = le profil ne connaît pas cette table : ses colonnes sont devinées
profile_table_gone = la table { $name } du profil manque : il n'y a que { $tables }
no_table_has_column = aucune table n'a la colonne { $name } ; les tables sont { $tables }
tables_not_read = { $names } { $count ->
        [one] n'est pas lu : ce n'est pas une table, ou elle ne donne
       *[other] ne sont pas lus : ce ne sont pas des tables, ou elles ne donnent
    } ni champ, ni statut, ni date
in_table = table { $name } : { $cause }
row_of_table = ligne { $number } de { $name }
row_is_an_object = une ligne : un objet dont les clés sont les en-têtes
json_has_several_tables = il contient une table sous chacune des clés { $keys } ; enregistrez chacune dans son propre fichier
json_key_twice = elle contient deux fois la clé { $key }
json_has_too_many_keys = ses objets ont plus de { $most } clés différentes
nested_values_left_out = ces clés contiennent des valeurs imbriquées, et sont ignorées : { $keys }
dates_need_a_day = des colonnes de dates exigent le jour où les lignes doivent être valides
date_order_unclear = aucune date ne montre si le jour ou le mois vient en premier, or cela compte pour { $dates }
    .command = aucune date ne montre si le jour ou le mois vient en premier, or cela compte pour { $dates } ; ajoutez --date-order dmy ou --date-order mdy
may_start_validity = la colonne { $column } indique peut-être depuis quand une ligne est valide
    .command = la colonne { $column } indique peut-être depuis quand une ligne est valide : --valid-from { $name }
may_end_validity = la colonne { $column } indique peut-être jusqu'à quand une ligne est valide, et son jour est passé dans { $rows } des lignes tenues pour en service
    .command = la colonne { $column } indique peut-être jusqu'à quand une ligne est valide, et son jour est passé dans { $rows } des lignes tenues pour en service. Pour les retirer, ajoutez --valid-until { $name } ; si toutes sont en service, ajoutez --keep-all
condition_meets_no_row = aucune ligne ne donne : { $field }, car la colonne { $column } ne contient que { $counts }
columns_may_be_anothers = ces colonnes concernent peut-être un tiers et non le navire, et sont ignorées : { $columns }
    .command = ces colonnes concernent peut-être un tiers et non le navire, et sont ignorées : { $columns }. Pour en utiliser une, ajoutez --map CHAMP=TABLE:COLONNE
rows_left_out_count = { $count ->
        [one] { $count } écartée comme hors service
       *[other] { $count } écartées comme hors service
    }
    .command = { $count ->
        [one] { $count } écartée par --keep ou par ses dates
       *[other] { $count } écartées par --keep ou par leurs dates
    }
tables_need_key = si les tables décrivent les mêmes navires, indiquez quelle colonne est la clé du navire
    .command = si les tables décrivent les mêmes navires, nommez avec --key la colonne qui les relie
two_possible_keys = les colonnes { $columns } peuvent chacune être la clé du navire
    .command = les colonnes { $columns } peuvent chacune être la clé du navire ; indiquez laquelle avec { $options }
sheet_lacks_key = la feuille { $sheet } semble en dire plus sur les navires, et n'est pas lue. Choisissez-la, et indiquez laquelle de ses colonnes est la clé du navire
    .command = la feuille { $sheet } semble en dire plus sur les navires, et n'est pas lue. Pour la lire, nommez sa clé avec --key ; pour l'écarter, nommez les autres avec --sheet
two_files_fit_one_table = { $files } correspondent tous deux à une même table du profil. Ne donnez que celui de ce mois, ou refaites le profil si les deux sont à jour
table_has_no_rows = elle n'a aucune ligne
dates_in_other_order = dates dont le jour et le mois sont dans l'ordre inverse : { $count }. Les autres sont peut-être mal lues aussi
    .command = dates dont le jour et le mois sont dans l'ordre inverse : { $count }. Les autres sont peut-être mal lues aussi ; si l'export a changé, indiquez-le avec --date-order
workbook_too_many_styles = le classeur dépasse la limite de { $most } styles ; enregistrez-le en CSV
sql_statements = un fichier d’instructions SQL
text_laid_out_with_spaces = un état imprimé ou un texte à largeur fixe
table_in_one_column = un tableau dont chaque ligne tient dans une cellule, comme l’enregistre un tableur qui l’a ouvert avec le mauvais séparateur
no_row_is_kept = aucune ligne n’a les valeurs à conserver dans { $columns }
mark_read_as_thousands = la colonne { $column } sépare les milliers par `{ $mark }` ; valeurs lues ainsi : { $count }
title_says_withdrawn = la ligne { $number } indique { $title } ; les navires qui suivent ne sont donc peut-être plus en vigueur. Supprimez ceux qui ne le sont plus, ou ajoutez une colonne de statut
    .command = la ligne { $number } indique { $title } ; les navires qui suivent ne sont donc peut-être plus en vigueur. S’ils le sont, ajoutez --keep-all ; sinon, supprimez-les, ou ajoutez une colonne de statut et utilisez --keep
flags_unknown = pavillons qui ne désignent aucun pays connu : { $counts }
    .command = pavillons qui ne désignent aucun pays connu : { $counts }. Donnez à chacun son symbole UIT, comme avec { $option }
no_column_of_mmsis = aucune colonne ne contient de MMSI ; donnez un tableau avec une telle colonne, un fichier de notifications, ou un numéro par ligne
no_mmsi_readable = aucun MMSI ne peut être lu dans { $doubt }
holds_no_mmsi = il ne contient aucun MMSI
tables_without_mmsis = aucune colonne de MMSI n'a été trouvée dans { $names }
ranges_too_large = ses plages contiennent plus de { $most } numéros
value_in_row = { $value } à la ligne { $number }
mmsis_padded = { $count ->
        [one] { $count } valeur a
       *[other] { $count } valeurs ont
    } moins de neuf chiffres, et des zéros ont été ajoutés devant : { $examples }
values_are_no_mmsis = { $count ->
        [one] { $count } valeur n'est pas un MMSI dont le MID est attribué, et a été écartée :
       *[other] { $count } valeurs ne sont pas des MMSI dont le MID est attribué, et ont été écartées, comme
    } { $examples }
mmsis_in_other_cells = { $count ->
        [one] { $count } cellule hors de la colonne des MMSI en contient
       *[other] { $count } cellules hors de la colonne des MMSI en contiennent
    }, et ils comptent aussi : { $examples }
member_not_read = { $name }, dans l'archive, contient peut-être aussi des navires, et n'est pas lu : { $cause }
mmsis_may_go_on = { $count ->
        [one] { $count } valeur désigne
       *[other] { $count } valeurs désignent
    } peut-être plus de numéros que ceux retenus : { $examples }. Écrivez chaque numéro en entier, et une plage sous la forme `244100000-244100999`
mmsis_may_be_ranges = { $count ->
        [one] { $count } ligne contient
       *[other] { $count } lignes contiennent
    } deux MMSI, et seuls ces deux-là sont retenus : { $examples }. S'ils bornent une plage, intitulez les colonnes `De` et `À`
