no_administration_symbol = { $symbol } n'est pas le symbole UIT d'une administration.
see_symbols = Choisissez le symbole UIT de l'administration.
    .command = `listv explain 7` donne la liste des symboles.
see_areas = Choisissez le symbole UIT de la zone.
    .command = `listv explain 8` donne la liste des zones.
has_no_mid = { $name } n'a pas de MID.
mids_of = { $count ->
        [one] Le MID de l'administration « { $name } » est { $mids }.
       *[other] Les MID de l'administration « { $name } » sont { $mids }.
    }
new_flag_new_mmsi = Après un changement de pavillon, il faut un nouveau MMSI au navire.
mid_of_other_area = le MID { $mid } est destiné à la zone { $areas }, mais la zone est { $is_empty ->
        [yes] vide
       *[no] { $area }
    }
see_codes = Choisissez l'un des codes du champ { $field }.
    .command = `listv explain { $field }` donne la liste des codes.
epirb_types_example = Par exemple BE1, E1 ou EG.
    .command = Par exemple BE1, E1 ou EG ; `listv explain 10` donne la liste des lettres.
aaic_example = Par exemple GB01.
holds_delimiter = la valeur contient `;`
write_comma = Écrivez `,` à la place.
holds_character = la valeur contient { $character }
not_ascii = { $character } n'est pas un caractère ASCII
holds_number_sign = la valeur contient `#`
write_number_word = Écrivez `NO.` pour un numéro.
a_tab = une tabulation
a_line_break = un saut de ligne
a_no_break_space = une espace insécable ({ $code })
character_and_code = `{ $character }` ({ $code })
put_value_back = Remettez la valeur, ou recréez le classeur en conservant les coordonnées.
    .command = Remettez la valeur, ou recréez le classeur avec --restricted.
too_many_occurrences = il y a { $count } occurrences, pour un maximum de { $most }
too_long = { $value } compte { $length } caractères, pour un maximum de { $most }
give_imo_number = Indiquez le numéro OMI si le navire en a un.
    .command = Indiquez le numéro OMI si le navire en a un. La Liste V contient bien des numéros nationaux plus longs : --warn value-too-long:24 les laisse passer.
lines_skipped = { $count ->
        [one] la ligne { $lines } est ignorée
       *[other] les lignes { $lines } sont ignorées
    } comme titre ou en-tête
line_range_skipped = les lignes { $first } à { $last } sont ignorées comme titre ou en-tête
repeats_identity = la { $line } répète l'identité { $value } ({ $field }) { $has_both ->
        [yes] et l'indicatif d'appel de
       *[no] de
    } la { $earlier }
changed_twice = la { $earlier } a déjà modifié cette station
cannot_be_split = impossible de la découper en champs
no_record = { $fact } : ce n'est pas une fiche
seems_cut_off = { $fact } : elle semble tronquée après le { $field }
delimiter_missing = { $fact } : il manque probablement { $count } `;` avant le { $field }
delimiter_extra = { $fact } : il y a probablement { $count } `;` de trop dans le { $field } ou après
records_joined = { $fact } : plusieurs fiches semblent accolées
final_delimiter_differs = { $has_one ->
        [yes] cette fiche a un `;` après son dernier champ, et les autres n'en ont pas
       *[no] cette fiche n'a pas de `;` après son dernier champ, et les autres en ont un
    }
not_itu_symbol = { $symbol } n'est pas un symbole de l'UIT
geographical_area_not_administration = { $id } est une zone géographique, et non une administration
record_but_sender = la fiche concerne { $symbol }, mais l'expéditeur est { $sender }
belongs_but_administration = { $area } relève de l'administration « { $holder } », mais l'administration est { $own }
none_forms_ship_call = { $call_sign } n'a aucune des formes d'un indicatif d'appel de navire
forms_those_pdab_pdab2 = Les formes sont celles de PDAB, PDAB2, PD2345 et PDA2345, sans 0 ni 1 juste après une lettre.
former_call_sign_equals = l'ancien indicatif d'appel est identique à l'indicatif d'appel
leave_empty_if_call = Laissez-le vide si l'indicatif d'appel n'a pas changé.
leave_field_empty = Laissez le champ vide.
write_without_spaces_punctuation = Écrivez-le sans espaces ni ponctuation.
holds_more_than_letters = { $call_sign } contient autre chose que des lettres et des chiffres
national_registration_number_belongs = Un numéro d'immatriculation national va dans le champ 24.
call_sign_in_no_series = { $call_sign } n'appartient à aucune série d'indicatifs d'appel
international_organisation_series = { $call_sign } appartient à la série d'une organisation internationale
placeholder_call_sign = { $call_sign } est une valeur de remplissage, et serait un indicatif d'appel de l'administration « { $holder } »
if_ship_no_call = Si le navire n'a pas d'indicatif d'appel, laissez le champ vide.
after_change_flag_ship = Après un changement de pavillon, il faut un nouvel indicatif d'appel au navire ; l'ancien va dans le champ 22.
series_but_administration = { $call_sign } appartient à une série de l'administration « { $holder } », mais l'administration est { $own }
not_action = { $action } n'est pas une action
codes_are = Les codes sont { $list }.
does_not_start_t = { $number } ne commence ni par S ni par T
not_letter_five_digits = { $number } n'est pas formé d'une lettre et de cinq chiffres
not_groups_letters_count = { $value } n'est pas formé de groupes de lettres avec un nombre
unknown_code = { $code } n'est pas un code connu pour « { $field } »
unknown_band = { $letter } ne fait pas partie des { $field }
stands_twice = `{ $bytes }` figure deux fois
not_two_letters_two = { $code } n'est pas formé de deux lettres et de deux chiffres
code_repeats_field_18 = le code répète le champ 18
leave_empty_unless_differs = Laissez-le vide, sauf s'il est différent.
beacon_ais_locator_not = { $digits } désigne le localisateur AIS de la balise, et non le navire
give_mmsi_15_hex = Indiquez le MMSI ou l'identifiant à 15 caractères hexadécimaux.
not_record_mmsi = { $digits } n'est pas le MMSI de la fiche
neither_mmsi_nor_15 = { $value } n'est ni un MMSI ni un identifiant de balise à 15 caractères hexadécimaux
beacon_coding_not_ship = le codage de la balise est `{ $protocol }`, et non celui d'une balise de navire
beacon_coded = la balise est codée pour l'administration « { $holder } »
after_change_flag_must = Après un changement de pavillon, elle doit être recodée.
beacon_country_code_no = le code de pays de la balise, { $country }, n'est pas un MID attribué
beacon_encodes_not_record = la balise est codée avec l'identité { $encoded } ({ $field }), qui n'est pas celle de la fiche
file_starts_byte_order = le fichier commence par une marque d'ordre des octets (BOM)
save_plain_ascii_text = Enregistrez-le en texte brut ASCII.
file_is_in_encoding = le fichier est en { $encoding }
notification_file_holds_records = Un fichier de notification ne contient que des fiches.
no_records = le fichier ne contient aucune fiche
what_a_record_is = Une fiche est une ligne de { $count } champs séparés par `;`.
not_inmarsat_number = { $text } n'est pas un numéro Inmarsat
range_does_not_rise = la plage { $text } n'est pas croissante
digits_after_replace_last = Les chiffres après `-` remplacent les derniers chiffres du premier numéro.
digits_inmarsat_number_nine = { $text } compte { $count ->
        [one] { $count } chiffre
       *[other] { $count } chiffres
    }, alors qu'un numéro Inmarsat en compte neuf
inmarsat_needs_zeros = selon M.585-3, un numéro Inmarsat-{ $system } exige un MMSI qui se termine par 000, et non { $mmsi }
does_not_hold_first = { $text } ne contient pas les six premiers chiffres du MMSI
holds_mid_but_administration = { $text } contient le MID { $mid } de l'administration « { $holder } », mais l'administration est { $own }
after_change_flag_terminal = Après un changement de pavillon, il faut un nouveau numéro au terminal.
inmarsat_needs_mmsi = selon M.585-3, un numéro Inmarsat-{ $system } exige un MMSI
correct_one_two_remove = Corrigez l'une des deux fiches, ou retirez-la s'il s'agit du même navire.
last_six_fields_numeric = les six derniers champs sont dans l'ordre numérique, de 26 à 31
order_of_the_file = L'ordre du fichier est 29, 30, 31, puis 26, 27, 28.
values_stand_wrong_fields = les valeurs ne sont pas dans les bons champs
empty_fields_follow_last = { $extra } champs vides suivent le dernier
make_sure_every_value = Vérifiez que chaque valeur est dans son champ.
fields_wrapped_quotes = { $count } champs sont entre guillemets
value_wrapped_quotes = la valeur est entre guillemets
line_too_long = la ligne dépasse la limite de { $limit }
line_ends_missing = Manque-t-il les fins de ligne ?
row_fewer_cells_than = la ligne a moins de cellules que les autres
seems_cut_off_separator = Elle semble tronquée, ou il manque un séparateur. Si c’est la suite d’une valeur de la ligne précédente, réunissez les deux, car cette valeur est coupée.
row_more_cells_than = la ligne a plus de cellules qu'il n'y a d'en-têtes
value_holds_separator_must = Une valeur qui contient le séparateur doit être entre guillemets.
wrong_field_count = la ligne compte { $fields ->
        [one] { $fields } champ
       *[other] { $fields } champs
    } au lieu de { $expected }
remove_join_line_belongs = Supprimez-la, ou rattachez-la à la ligne dont elle fait partie.
empty_fields_keep_up = Les champs vides gardent leur `;`, jusqu'au champ { $field }.
empty_fields_keep = Les champs vides gardent leur `;`.
no_value_can_hold_write = Aucune valeur ne peut contenir `;`. Écrivez `,` à la place.
start_new_line_after = Passez à la ligne après le champ { $field }.
no_value_can_hold = Aucune valeur ne peut contenir `;`.
not_nine_digits = { $value } n'est pas un MMSI : { $cause }
not_mmsi = { $mmsi } n'est pas un MMSI : { $message }
handheld_vhf_transceiver_registered = { $mmsi } est l'identité d'un émetteur-récepteur VHF portatif, qui s'enregistre au niveau national
associated_craft_record_no = { $mmsi } est l'identité d'une embarcation rattachée, et la fiche n'a pas de champ pour le MMSI de son navire de base
last_six_digits_look_made = les six derniers chiffres de { $mmsi } semblent inventés
identifies_not_ship = { $mmsi } identifie { $kind }, et non un navire
ship_mmsi_starts_mid = Le MMSI d'un navire commence par son MID.
mid_belongs_but_administration = le MID { $mid } appartient à l'administration « { $holder } », mais l'administration est { $own }
give_area_symbol_field = Indiquez le symbole de la zone dans le champ 8.
former_name_equals_name = l'ancien nom est identique au nom
leave_empty_if_name = Laissez-le vide si le nom n'a pas changé.
name_only_call_sign = le nom n'est que l'indicatif d'appel
name_holds_call_sign = le nom contient l'indicatif d'appel { $call_sign }
leave_out_bureau_adds = Omettez-le : le Bureau l'ajoute lui-même aux homonymes.
write_numeral_from_i = Écrivez `$`, un nombre de I à MMMCMXCIX et une espace, ou omettez le `$`.
not_roman_numeral = { $marked } n'est pas un nombre en chiffres romains
nothing_follows_numeral = rien ne suit le nombre en chiffres romains
name_starts_reads_numeral = le nom commence par `{ $word }`, qui se lit { $value } en chiffres romains
if_one_write_list = Si c'est un nombre, écrivez `${ $word }`, pour que la Liste V le classe selon sa valeur.
name_ends_ais_padding = le nom se termine par des caractères de remplissage AIS
not_whole_number = { $count } n'est pas un nombre entier
no_ship_number = 0000000 n'est le numéro d'aucun navire
fails_imo_check_digit = le chiffre de contrôle OMI de { $number } est faux
compare_ship_papers_national = Comparez-le aux documents du navire. Un numéro national peut rester tel quel.
comma_read_decimal_mark = le séparateur dans { $value } est lu comme un séparateur décimal
if_means_thousands_write = S'il sépare les milliers, écrivez { $whole }{ $fraction }.
not_number = { $value } n'est pas un nombre
write_digits_most_one = Écrivez des chiffres, avec au plus une virgule ou un point décimal, et sans unité.
not_telephone_number = ce n’est pas un numéro de téléphone
give_one_number_digits = Indiquez un seul numéro, en chiffres.
no_country_code = le numéro n’a pas d’indicatif de pays
start_country_code_leave = Commencez par + et l’indicatif du pays, sans le 0.
    .command = Commencez par + et l’indicatif du pays, sans le 0. Si les numéros d’un tableau sont tous du même pays, ajoutez --country-code.
no_rule_nearest = la règle { $name } n'existe pas ; la plus proche est `{ $rule }`
no_rule_lists = la règle { $name } n'existe pas
    .command = la règle { $name } n'existe pas ; `listv explain` en donne la liste
severity_error_warning_note = la gravité est error, warning ou note
field_is_empty = le champ « { $field } » est vide
call_sign_mmsi_both = l'indicatif d'appel et le MMSI sont tous deux vides
record_needs_least_one = Une fiche doit avoir au moins l'un des deux.
field_holds_only_spaces = le champ ne contient que des espaces
spaces_stand_around_value = des espaces entourent la valeur
earlier_conversion_garbled_text = Une conversion antérieure a altéré ce texte. Ressaisissez-le d'après la source.
use_plain_letters_punctuation = Utilisez des lettres sans accent et une ponctuation simple.
control_character = le caractère de commande { $code }
invisible_character = le caractère invisible { $code }
report_withheld_restricted_value = un rapport a masqué cette valeur à accès restreint
lower_case_letters = { $value } contient des minuscules
write_capitals = Écrivez la valeur en majuscules.
nothing_before_after = une `,` n'a rien avant ou après elle
remove_add_value_missing = Supprimez-la, ou ajoutez la valeur qui manque.
put_between_occurrences = Séparez les occurrences par `,`.
is_placeholder = { $value } est une valeur de remplissage
give_layout = Si c'est le cas, il faut indiquer cette structure.
    .command = Si c'est le cas, indiquez cette structure avec --layout FILE ; `listv layout` affiche celle qui est utilisée.
other_layout = presque toutes les lignes comptent { $count } champs au lieu de { $expected } : le fichier a peut-être une autre structure
record_ends_with = Une fiche se termine par le champ { $field }.
retype_as_text = Mettez la cellule au format texte, et ressaisissez la valeur.
cell_is_date = la cellule { $cell } est une date : le tableur a converti la saisie
cell_is_truth = la cellule { $cell } est une valeur logique, et non du texte
cell_is_number = le tableur a converti la cellule { $cell } en nombre, comme il le fait d'un indicatif d'appel tel que 3E2345
cell_is_rounded = le tableur a converti la cellule { $cell } en nombre, et n'a gardé que 15 chiffres
cell_is_failure = la cellule { $cell } contient le code d'erreur d'une formule
mend_formula = Corrigez la formule, ou saisissez la valeur.
cell_is_uncalculated = la cellule { $cell } contient une formule qui n'a jamais été calculée
calculate_and_save = Ouvrez le classeur dans un tableur, laissez-le calculer, puis enregistrez-le.
cell_is_ditto = la cellule { $cell } contient un signe « idem »
cell_is_nested = la cellule { $cell } contient une liste ou un objet, là où d’autres lignes ont une seule valeur
cell_is_continued = la cellule { $cell } semble continuer à la ligne suivante
quote_or_join_lines = Mettez entre guillemets une valeur de plusieurs lignes, ou réunissez-les. Si la ligne suivante est autre chose, supprimez-la.
write_value_out = Écrivez la valeur en entier.
cell_past_heading = la ligne a une valeur au-delà du dernier en-tête
row_width = la ligne compte { $cells ->
        [one] { $cells } cellule
       *[other] { $cells } cellules
    }, et les autres { $usual }
look_for_separator = Vérifiez que chaque valeur est sous son en-tête. Une valeur qui contient le séparateur doit être entre guillemets.
not_imo_number = { $value } n'est pas un numéro OMI, qui compte sept chiffres dont un de contrôle
value_not_translated = le profil n'a pas de correspondance pour { $value }
add_translation = Ajoutez-la au profil.
    .command = Ajoutez-la au profil, ou indiquez --translate { $field }:FROM=TO.
reading_in_encoding = { $value } en { $encoding }
    .command = { $value } avec --encoding { $encoding }
encoding_in_doubt = L'encodage du fichier est incertain : on lit { $readings }.
row_above_heading = la ligne semble contenir un navire, mais se trouve au-dessus de l'en-tête
move_below_heading = Déplacez-la sous l'en-tête.
stray_quote = un guillemet ouvre une cellule à la ligne { $first } et la ferme à la ligne { $last }, ce qui réunit ces lignes en une seule
remove_stray_quotes = Supprimez les deux guillemets, et écrivez en entier ce que remplace un signe « idem ».
line_wrapped = la fiche est répartie sur { $lines ->
        [one] { $lines } ligne
       *[other] { $lines } lignes
    }, comme cela arrive dans un courriel
send_as_attachment = Demandez le fichier en pièce jointe, ou réunissez les lignes.
cell_is_no_date = la cellule { $cell } devrait contenir une date, et ne peut pas être lue comme telle
write_date_out = Écrivez-la comme les autres de sa colonne, ou sous la forme 2026-03-31. Une cellule vide ne fixe pas de limite.
cell_has_unknown_format = le format de la cellule { $cell } masque sa valeur, la change d’échelle ou l’arrondit ; on ne sait donc pas ce qui est voulu
telephone_impossible = aucun pays n’a de numéro de cette longueur qui commence ainsi
telephone_not_as_dialled = le numéro comporte un signe ou un zéro qui ne se compose pas
spell_by_scheme = Écrivez-le en lettres latines, ou faites-le transcrire comme dans un passeport.
    .command = Pour le transcrire comme dans un passeport, ajoutez { $options }.
no_such_transliteration = il n’y a pas de translittération { $name } ; les systèmes sont el, bg, uk et ru
says_name_is_unknown = { $name } indique seulement que le nom est inconnu
is_no_name = { $name } représente une cellule vide, et n’est pas un nom
holds_escape = un caractère est écrit sous la forme échappée d’un programme
status_nearly_kept = le statut de la cellule { $cell } n’est pas à conserver, mais ne dit pas clairement que le navire est retiré
keep_or_leave_out = Indiquez si cette valeur est en vigueur.
    .command = Si elle est en vigueur, ajoutez un --keep pour elle. Sinon, inscrivez-la sous leave_out dans le profil.
cell_is_marker = la cellule { $cell } porte encore la marque d’une valeur qui n’a pas pu être déterminée
unusable_is_left_out = la valeur ne peut pas être composée ; elle n’est donc pas envoyée
line_in_one_cell = toute la ligne est dans une seule cellule, et ses valeurs sont peut-être décalées
spread_over_columns = Mettez chaque valeur dans sa colonne.
too_long_for_cell = une valeur de { $length } caractères ne tient pas dans une cellule, et { $mark } la remplace
fields_without_place = cette structure n'a pas de place pour { $fields }
