unknown_parameter = le paramètre { $name } n'existe pas, donc rien n'est appliqué
menu_prepare = Préparer
menu_check = Vérifier
menu_form = Formulaire
menu_compare = Comparer
menu_identify = Identifier
menu_label = Pages
progress_sending = Envoi du fichier…
progress_working = Traitement en cours…
no_answer = Il n'y a pas eu de réponse, mais votre saisie n'est pas perdue. Réessayez. Si le fichier a changé depuis que vous l'avez choisi, choisissez-le à nouveau.
not_itu_product = listv n'est pas un produit de l'UIT.
failure_title = L'opération a échoué
group_ship = Le navire
group_identities = Identités
group_radio = Radio
group_contacts = Contacts pour le sauvetage
group_further = Autres champs
flag_codes_label = Codes de pays dans la colonne du pavillon
found_by_itself = Déduire du fichier
itu_symbols = Symboles de l'UIT, comme HOL
iso_codes = Codes ISO, comme NLD
prepare_instead = La page Préparer fait les réparations sûres, vous laisse corriger le reste et produit une soumission sans erreur.
download_report = Télécharger le rapport
download_workbook_to_correct = Télécharger un classeur à corriger
download_repaired = Télécharger toutes les fiches, avec les réparations sûres
adjust_columns = Ajuster les colonnes
column_unused = Non utilisée
check_again = Vérifier à nouveau
check_against_register = Il est aussi comparé au registre.
drop_file = Déposez ici un fichier de notification ou un classeur
more_options = Autres options
administration_of_rows = Administration de toutes les lignes
sheet_label = Feuille
encoding_label = Encodage du texte
also_guess = Faire aussi les réparations probables
check_button = Vérifier
check_page_title = Vérifier une soumission
date_of_file = Date de { $file }
changes_between = Changements entre { $old } et { $new }
download_as_submission = Télécharger sous forme de soumission
drop_editions = Déposez ici une ou plusieurs éditions, de préférence avec la date dans leur nom
as_of_label = Répondre pour cette date plutôt que pour aujourd'hui
skip_unreadable_label = Continuer malgré les lignes illisibles
compare_button = Comparer
compare_title = Comparer des éditions
download_workbook = Télécharger un classeur
identify_label = Un MMSI ou une autre identité M.585, un indicatif d’appel, un identifiant de balise, un numéro OMI ou Inmarsat, ou une liste collée
find_the_ship = Rechercher le navire
field_number = champ { $field }
field_required = obligatoire
field_restricted = Seuls les administrations et les centres de sauvetage le voient.
remove_button = Retirer
form_title = Formulaire de notification
step_file = Fichier
step_columns = Colonnes et lignes
step_mend = Correction
step_review = Contrôle
step_done = Terminé
back_button = Retour
continue_button = Continuer
whole_fleet_choose_list = seuls les navires de la liste peuvent en être retirés : choisissez aussi la liste, ou décochez la case
file_heading = Choisissez l'export de vos licences de station de navire
file_intro = Prenez-le tel que votre système de licences le fournit, avec vos propres colonnes. Il deviendra le fichier qu'attend le Bureau des radiocommunications de l'UIT.
not_first_time = Si ce n'est pas la première fois
profile_label = Profil du mois dernier
profile_hint = Le petit fichier de la dernière étape, qui contient vos réponses.
list_label = Vos navires tels qu'ils sont inscrits actuellement à l'UIT
list_hint = Avec cette liste, seuls les changements sont envoyés. Sans elle, chaque navire est envoyé comme nouveau.
list_is_register = L'export est comparé à vos navires dans le registre : seuls les changements sont envoyés.
whole_fleet_label = L'export contient toute notre flotte
whole_fleet_hint = Un navire inscrit qui n'est pas dans l'export est alors retiré de la liste. Vous verrez d'abord lesquels.
count_of_rows = { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }
which_administration = Quelle administration fait cet envoi ?
no_flag_hint = Aucune colonne n'indique de qui relèvent ces navires.
several_flags_hint = Le fichier contient des navires de plusieurs pavillons. Seuls ceux de l'administration choisie sont envoyés.
choose_one = Choisir…
every_administration = Toutes celles du fichier
which_current = Quels navires sont en service ?
status_hint = Cochez les valeurs de la colonne « { $heading } » qui désignent une licence valide. Les autres lignes comptent comme retirées.
empty_cell = une cellule vide
which_codes = { $field } : quel code de l'UIT correspond à chacun de vos types de navire ?
codes_hint = Un type laissé tel quel peut être refusé. Vous pourrez aussi omettre tous ces types à l'étape suivante.
leave_as_it_is = Laisser tel quel
send_no_type = N'envoyer aucun type
which_reading = Quels noms sont bien orthographiés ?
reading_hint = Le fichier n'indique pas comment ses lettres accentuées sont codées.
which_sheets = Quelles feuilles contiennent vos navires ?
your_column = Votre colonne
sample_values = Par exemple
column_chooses_rows = Indique les navires en service
column_is_joined = Ajoutée à l'autre colonne de ce champ.
column_is_fallback = Seulement là où l'autre colonne est vide.
heading_row_label = Ligne des en-têtes, ou 0 s'il n'y en a pas
columns_heading = Vérifiez comment { $file } est lu
force_label = L'export est complet, et ces navires sont bien sortis de la flotte
unused_columns = { $count ->
        [one] { $count } colonne non utilisée
       *[other] { $count } colonnes non utilisées
    }
no_columns_to_choose = Ce fichier est déjà au format de l'UIT : il n'y a pas de colonnes à choisir.
omit_button = Envoyer ces navires sans cette valeur (une valeur inscrite reste)
guess_button = Accepter les réparations probables
settle_in_step_two = Régler ce point à l'étape 2
hold_button = Mettre ces navires en attente
relax_button = Envoyer tel quel, au risque d'un refus du Bureau
drop_row_button = Écarter cette ligne
rows_from_to = Lignes { $first } à { $last } sur { $count }
previous_page = Précédent
next_page = Suivant
decided_relax = { $field } : la valeur est envoyée telle quelle. { $what }
decided_guess = Les réparations probables sont acceptées. Elles figurent parmi les réparations.
decided_drop = La { $place } est écartée. Si son navire est inscrit, il reste tel quel.
decided_emptied = { $place } : le champ { $field } reste vide.
decided_correct = { $place } : { $field } devient { $value }.
still_faulty = La { $place } reste en attente : { $reasons }
now_right = La { $place } est maintenant correcte.
mend_heading = Corrigez ce qui demande votre intervention
ships_ready = { $count ->
        [one] { $count } navire est
       *[other] { $count } navires sont
    } en ordre.
nothing_to_mend = Vous n'avez rien à corriger ici.
rows_need_you = { $count ->
        [one] { $count } ligne demande
       *[other] { $count } lignes demandent
    } votre intervention.
mend_intro = Ouvrez un groupe pour corriger ses valeurs ou le régler en une fois. Vous pouvez aussi continuer : ce qui reste est mis en attente, et les autres navires sont envoyés.
undo_button = Annuler
repairs_intro = Ceci a été réparé pour vous, par exemple les minuscules, les accents et les espaces.
confirm_suppressions = Oui, retirer { $count ->
        [one] { $count } navire
       *[other] ces { $count } navires
    } de la liste
confirm_losses = Oui, effacer { $count ->
        [one] { $count } valeur utile
       *[other] ces { $count } valeurs utiles
    } aux centres de sauvetage
review_heading = Vérifiez ce qui sera envoyé
tick_first = cochez ci-dessous ce que vous acceptez, ou revenez en arrière pour le modifier
no_list_all_new = Aucune liste n'a été choisie à l'étape 1 : chaque navire est donc envoyé comme nouveau. Le Bureau refuse un navire déjà inscrit.
download_submission = Télécharger la soumission
submit_heading = Envoyez-la au registre
done_heading = Votre soumission est prête
submit_button = Soumettre
receipt_heading = Accusé de réception
receipt_kept = Le registre conserve cet accusé de réception, sous l'entrée { $entry }.
nothing_heading = Il n'y a rien à envoyer
submission_copy = Une copie pour vos dossiers.
submission_purpose = Envoyez ce fichier, submission.txt, tel quel au Bureau. Ne l'enregistrez pas depuis Excel.
download_held_back = Télécharger les lignes en attente
held_back_purpose = { $count ->
        [one] { $count } ligne n'est pas envoyée. Corrigez-la
       *[other] { $count } lignes ne sont pas envoyées. Corrigez-les
    } dans votre système de licences, ou dans ce classeur, que vous préparerez ensuite.
download_profile = Télécharger le profil
profile_purpose = Gardez-le pour le mois prochain : il contient vos réponses, et aucune donnée de navire.
report_purpose = Ce qu'est devenue chaque ligne, avec chaque réparation et chaque avertissement.
start_again = Terminer et effacer les fichiers de ce navigateur
prepare_page_title = Préparer une soumission
personal_not_shown = non affiché, car il peut s'agir de données personnelles
confirm_omissions = Oui, envoyer ces navires sans les coordonnées erronées ({ $count })
warnings_intro = Ces navires sont envoyés, mais une valeur paraît douteuse. Si elle est fausse, corrigez-la dans votre export.
new_columns = Votre profil ne connaît pas ces colonnes ; vérifiez s'il faut les envoyer : { $headings }
listed_as = Inscrit :
same_ship_button = C'est { $ship }
new_ship_button = C'est un nouveau navire
same_or_new_heading = Navire inscrit ou nouveau navire ?
namesakes_heading = Ajoutés comme nouveaux, bien qu'un navire inscrit porte ce nom
join_intro = Rien dans l'export ne relie les deux : indiquez un MMSI ou un indicatif d'appel de chacun. La ligne garde alors les contacts du navire inscrit.
join_new_label = Dans l'export
join_listed_label = Dans la liste
join_button = C'est le même navire
decided_same_ship = la ligne qui porte { $new } est le navire inscrit avec { $listed }
decided_new_ship = la ligne qui porte { $new } est un nouveau navire
not_sent_but_read = Non envoyée, mais lue comme
key_is = Les lignes de même `{ $column }` sont un seul navire.
valid_from_is = Une ligne est en service à partir de sa date `{ $column }`.
valid_until_is = Une ligne est retirée après sa date `{ $column }`.
date_order_label = Comment les dates sont-elles écrites ?
day_first = Jour d'abord : 31/03/2026
month_first = Mois d'abord : 03/31/2026
valid_on_label = Les licences doivent être valides le
grace_label = Jours de maintien d'un navire après la fin de sa dernière licence
change_in_tables = Si ce n'est pas exact, changez l'usage de la colonne ci-dessous.
key_and_dates_heading = Est-ce exact ?
conditions_heading = Ne prendre un champ que dans certaines lignes
conditions_hint = Une colonne peut contenir plusieurs sortes de valeurs, par exemple les numéros des balises et ceux des terminaux Inmarsat.
condition_field = Prendre le champ
condition_source = dans la colonne
condition_column = lorsque la colonne
condition_value = contient
country_code_label = Indicatif de pays pour les numéros de téléphone qui n'en ont pas, par exemple 33
table_heading = La table { $name }
links_label = Les liens du mois dernier
links_hint = Si votre export contient le numéro de navire propre au système, ils suivent chaque navire à travers tout changement.
download_links = Télécharger les liens
links_purpose = Gardez ce fichier et fournissez-le à l'étape 1 le mois prochain. Il retient quel navire inscrit correspond à chaque clé.
download_new_list = Télécharger la nouvelle liste
new_list_purpose = La liste telle qu'elle sera une fois la soumission acceptée. Utilisez-la le mois prochain si vous n'en avez pas d'autre.
drop_export = Déposez ici vos fichiers : Excel, OpenDocument, CSV, JSON ou texte, même zippés
tables_heading = Vérifiez comment vos tables sont lues
is_sent_as = Sert de
condition_lacks_part = une règle qui ne prend un champ que dans certaines lignes demande le champ et les deux colonnes. Elle n'a pas été retenue : saisissez-la de nouveau
only_first_identified = Seules les { $most } premières valeurs sont affichées.
country_code_hint = Numéros sans indicatif : { $count }. Un centre de sauvetage étranger ne peut pas les composer. Un propriétaire peut vivre dans un autre pays ; aucun indicatif n’est donc ajouté sans votre accord.
give_country_code = Oui, leur donner cet indicatif
spell_by_hand = Je transcrirai chaque nom moi-même
rows_under_title_current = Les lignes sous ce titre sont aussi en vigueur
as_in_greece = Comme dans les passeports grecs
as_in_bulgaria = Comme dans les passeports bulgares
as_in_ukraine = Comme dans les passeports ukrainiens
as_in_russia = Comme dans les passeports russes
one_edition_no_changes = Une seule édition ne montre ni changements ni numéros libérés avant elle. Ajoutez les éditions antérieures si vous les avez.
too_many_numbers = demandez au plus { $most } numéros à la fois
numbers_box_label = Puis-je utiliser ce numéro ? Saisissez un MMSI, ou collez une liste
choose_for_free_numbers = Choisissez une administration ou un MID pour obtenir des numéros libres.
taken_and_heard_title = Numéros assignés ou en service
taken_and_heard_intro = Un numéro peut être utilisé sans figurer dans la liste. Donnez un tableau avec une colonne de MMSI, ou un numéro par ligne.
taken_label = Numéros assignés
heard_label = Numéros entendus, par exemple en AIS
heard_on_label = Entendus le, sauf si les noms des fichiers l'indiquent
since_label = Seulement les nouveautés après le
start_label = Numéros libres à partir de ce MMSI
next_label = Nombre de numéros libres à afficher
published_label = Dates de publication de la Liste V, si les fichiers ne sont pas des éditions
number_of_another_administration = { $mmsi } n'est pas dans un MID de { $administration }
file_changed_since_chosen = { $file } a changé depuis que vous l'avez choisi ; choisissez-le de nouveau
files_as_chosen = Ceci repose sur { $names }, en l'état au moment du choix. Après toute modification, choisissez de nouveau. Plusieurs fichiers doivent être choisis ensemble.
register_not_asked = Seules ces éditions comptent ici. Un numéro a pu être notifié ou réservé depuis : la page Numéros consulte le registre.
heard_file_undated = { $file } : son nom ne donne pas de date ; indiquez le jour où ses numéros ont été entendus
    .command = { $file } : son nom ne donne pas de date ; ajoutez heard_on
download_as_it_is = Télécharger toutes les fiches telles quelles, sans réparation
rows_cannot_be_written = { $count ->
        [one] { $count } ligne ne peut pas être écrite
       *[other] { $count } lignes ne peuvent pas être écrites
    } sous forme de notification. Corrigez d'abord les erreurs, pour qu'aucun navire ne manque
decided_omit = { $field } : la valeur erronée est omise, et une valeur correcte de la liste est conservée.
decided_keep_listed = { $field } : la valeur de la liste est conservée.
decided_replace = { $field } : { $faulty } devient { $value }.
decided_empty = { $field } : { $faulty } est effacé.
decided_hold = En attente : { $what }
decided_pass_over = Ignorées : { $what }
holds_this_month = { $decision } Pour { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }, ce mois-ci seulement.
holds_for_good = { $decision } Pour tous les navires, et le profil s'en souvient.
last_button = Faire ainsi chaque mois
keep_listed_button = Garder la valeur de la liste { $count ->
        [one] pour { $count } navire
       *[other] pour { $count } navires
    }
keep_value_button = Garder « { $value } », comme dans la liste
pass_over_button = Ignorer ces lignes
rows_have_value = { $count } lignes contiennent { $value }.
rows_have_no_value = { $count } lignes n'ont pas de valeur.
correct_all_alike = Corriger les { $count }
empty_all_alike = L'effacer dans les { $count }
now_suppresses = { $place } retire maintenant son navire de la liste.
rows_held_by_you = Vous avez mis { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    } en attente.
decision_undone = Cette décision est annulée.
your_decisions = Vos décisions
compared_with_dated_list = L'export est comparé à la liste { $file }, du { $date }, qui compte { $count ->
        [one] { $count } navire
       *[other] { $count } navires
    }.
compared_with_list = L'export est comparé à la liste { $file }, qui compte { $count ->
        [one] { $count } navire
       *[other] { $count } navires
    }.
list_is_the_export = { $file } est donné à la fois comme export et comme liste
export_older_than_list = l'export date du { $date } et la liste du { $list } : l'export est peut-être ancien, ou les deux sont intervertis
list_is_old = la liste { $file } date du { $date }. Si une soumission a été envoyée depuis, choisissez la liste plus récente
check_the_files = Est-ce que ce sont les bons fichiers ?
choose_other_files = Choisir d'autres fichiers
confirm_files = Oui, ce sont les bons fichiers
profile_has_other_columns = le profil { $file } a été fait pour un export qui a d'autres colonnes.
profile_of_other_administration = le profil { $file } est celui de l'administration { $symbol }, alors que ces navires relèvent d'une autre.
file_is_no_profile = { $file } n'est pas un profil enregistré à l'étape 5.
profile_fault_on_line = { $file } ne peut pas servir de profil, à cause de sa ligne { $line }.
file_is_no_list = la liste est illisible. C'est peut-être un export, ou un autre fichier. { $cause }
go_on_without_file = Continuer sans ce fichier
use_it_all_the_same = L'utiliser quand même
are_these_ship_types = S'agit-il de types de navire ?
column_may_hold_types = Pour de grandes catégories (commerce, pêche, plaisance), choisissez « { $general } ». Pour des types comme remorqueur ou pétrolier, choisissez « { $individual } ». Leurs codes UIT vous seront ensuite demandés.
form_intro = Tenez ici vos navires si vous n'avez pas de base de données. Ouvrez la liste du mois dernier, ou partez de rien. Ajoutez, modifiez et supprimez des navires, puis téléchargez la soumission et la nouvelle liste.
form_list_label = Liste du mois dernier
form_list_hint = La nouvelle liste téléchargée ici, ou vos navires tels que l'UIT les répertorie.
form_list_purpose = C'est votre registre. Conservez-la, et ouvrez-la ici le mois prochain.
list_opened = { $file } est ouvert, avec { $count ->
        [one] { $count } navire
       *[other] { $count } navires
    }.{ $has_done ->
        [yes] {" "}Changements qui y figurent déjà et ne sont plus à envoyer : { $done }.
       *[no] {""}
    }
list_lacks_contacts = Cette liste ne contient aucun contact d'urgence. Un navire modifié est envoyé en entier : ressaisissez ses contacts, sinon ceux du Bureau seront effacés.
typing_discarded = Votre saisie n'est pas enregistrée.
added_file = { $ship } est enregistré.
will_be_suppressed = { $ship } sera retiré de la liste. Vous pouvez l'annuler ci-dessous.
change_taken_back = Rien n'est envoyé pour { $ship }.
nothing_to_download = il n'y a encore aucun changement à envoyer
mend_changes_first = un changement ci-dessous contient une erreur. Modifiez-le ou retirez-le d'abord
new_list_needs_list = une modification ou une suppression ne donne une nouvelle liste que si celle du mois dernier est ouverte
changes_so_far = À envoyer : { $count ->
        [one] { $count } navire
       *[other] { $count } navires
    }
discard_unsaved = Vous n'avez pas téléchargé tout ce travail. Le supprimer quand même ?
will_be_written = Sera envoyé sous la forme { $value }.
will_be_left_empty = Sera envoyé vide.
edit_heading = Modifier { $ship }
new_ship_heading = Ajouter un navire
add_to_file = Enregistrer le navire
save_ship_button = Enregistrer les modifications
cancel_button = Abandonner
clear_button = Effacer
edit_button = Modifier
record_would_empty = Cette fiche remplace celle de la liste, et prive les centres de sauvetage de : { $fields }.
fill_in_or_confirm = Renseignez ce que le navire a encore, ou confirmez.
empty_them_button = Oui, les laisser vides
change_is_stale = Ce changement a été fait dans une autre liste, et le navire est différent dans celle qui est ouverte. Annulez-le, puis refaites-le.
needs_script = Cette page a besoin de JavaScript. La page Vérifier fonctionne sans.
put_back_button = Le rétablir
join_heading = Si un navire de la liste a changé à la fois de nom et d'identités
check_intro = Trouvez toutes les anomalies d'une soumission avant de l'envoyer. Seul votre navigateur conserve le fichier.
compare_intro = Voyez ce qui a changé entre les deux dernières éditions, quels MMSI sont libres ou réutilisables, et le taux d'occupation de chaque MID. Seul votre navigateur conserve les fichiers.
