two_passwords_differ = les deux mots de passe sont différents
new_password = { $user } a un nouveau mot de passe.
register_takes_one_submission = le registre prend une seule soumission à la fois ; indiquez un seul fichier avec --register
file_holds_no_record = { $file } : le fichier ne contient aucune fiche
template_workbook_name_ends = le modèle est un classeur : son nom doit se terminer par .xlsx
formats_text_json_csv = les formats sont text, json, csv, html, xlsx et notifications
only_one_edition_can = une seule édition peut provenir de l'entrée standard
line_skipped = { $file } : la ligne { $line } est ignorée : { $cause }
no_such_file = ce fichier n'existe pas
you_no_permission_read = vous n'avez pas le droit de le lire
directory_not_file = c'est un dossier, et non un fichier
standard_input_cannot_repaired = l'entrée standard ne peut pas être réparée sur place
no_notification_file_replacing = ce n'est pas un fichier de notification, et le remplacer ferait perdre le reste de son contenu ; écrivez-en un autre avec -o
name_gives_no_date = son nom ne contient pas de date ; écrivez-le sous la forme YYYY-MM-DD={ $argument }
ignored_dated_later = non pris en compte, car de date postérieure
no_folder_any = ce n'est pas un dossier contenant l'un des fichiers { $join }
write_field_number_rest = écrivez un numéro de champ, `=` et la suite, comme dans 7=HOL
not_a_date = `{ $text }` n'est pas une date ; écrivez-la sous la forme 2026-03-31
workbook_cannot_shown_terminal = un classeur ne peut pas s'afficher dans un terminal ; ajoutez -o FILE.xlsx
records_not_written_name = les fiches ne s'écrivent pas en .{ $extension } ; donnez au fichier l'extension .txt, .csv, .json ou .xlsx
command_uses_file_something = la commande utilise ce fichier pour autre chose : il n'est donc pas écrasé
folder_does_not_exist = son dossier n'existe pas
copied_to = Copié dans { $copy }.
name_gives_no_date_add = son nom ne contient pas de date ; ajoutez --date YYYY-MM-DD
not_an_address = écrivez une adresse et un port, comme dans 127.0.0.1:8585
account_added = Compte { $user } ajouté.
account_removed = Compte { $user } supprimé.
register_created = Registre { $path } créé.
settings_too_large = il dépasse 4 Mio : ce n'est donc pas un fichier de paramètres
layout_is_csv = une structure s'écrit en CSV ; donnez au fichier un nom qui se termine par .csv
write_column_and_value = écrivez la colonne, `=` et la valeur à conserver
write_translation = écrivez le champ, `:`, la valeur, `=` et ce qui doit la remplacer
output_is_register = ce fichier est un registre, ou en fait partie, et n'est jamais écrasé
owner_not_kept = avertissement : { $path } appartenait à un autre utilisateur, et vous appartient maintenant
committed_but = l'entrée { $entry } est dans le registre, mais ensuite : { $cause }
date_in_future = avertissement : le { $date } est dans le futur, et aucune entrée suivante ne pourra porter une date antérieure ; si c'est une erreur, `listv register undo` l'annule
restored = { $reg } est restauré à partir de { $copy }.
replaced_is_kept = Ce qu'il remplace est conservé sous le nom { $kept }.
same_ship_needs_two = indiquez le MMSI ou l'indicatif d'appel de la ligne, puis `=`, puis celui qui est inscrit, par exemple PD3345=PD2345
only_some_written = { $cause }. Seuls ces fichiers ont été écrits : { $files }
write_restriction = écrivez le champ, `:`, la colonne, `=` et la valeur, par exemple 5:Kind=Inmarsat
links_started = note : { $path } n'existe pas encore ; les liens commencent donc avec cette exécution
migrate_needs_layout = indiquez la nouvelle structure avec --layout FICHIER
tables_written = Les tables de référence sont dans { $folder }.
no_such_language = les langues sont { $codes }
