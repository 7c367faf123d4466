already_applied = Ce fichier a déjà été appliqué le { $date }, sous l'entrée { $entry }. Rien n'est modifié.
would_discard_submissions = l'édition annulerait ce que des soumissions ont modifié depuis le { $date } dans { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }
    .command = l'édition annulerait ce que des soumissions ont modifié depuis le { $date } dans { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    } ; pour la charger quand même, ajoutez --force
would_empty_contacts = l'édition viderait des champs à accès restreint de { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }, comme { $ship } ; est-ce une copie publique ?
    .command = l'édition viderait des champs à accès restreint de { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }, comme { $ship } ; est-ce une copie publique ? Pour la charger quand même, ajoutez --force
register_busy = une autre écriture bloque le registre depuis trop longtemps ; rien n'a été modifié, réessayez
disk_full = le disque est plein ; le registre est inchangé
register_read_only = le registre, ou son dossier, est en lecture seule
register_damaged = le registre est endommagé ; restaurez une sauvegarde ({ $detail })
register_io_failed = impossible de lire ou d'écrire le registre, peut-être parce que le disque est plein ({ $detail })
register_unusable = le registre est inutilisable : { $detail }
password_length = un mot de passe compte de 8 à 1 024 caractères
password_cannot_hashed = impossible de hacher le mot de passe : { $error }
no_account = le compte { $name } n'existe pas
user_name_form = un nom d'utilisateur compte de 1 à 64 lettres, chiffres et `._-@`, ce qui exclut { $name }
already_account = le compte { $name } existe déjà
register_present_state = l'état actuel du registre
edition_of_date = l'édition du { $date }
register_no_edition_yet = le registre n'a pas encore d'édition
register_no_edition_only = le registre n'a pas d'édition du { $date }, seulement du { $list }
access_cannot_limited_owner = son accès ne peut pas être limité à son propriétaire
exists_already_never_overwritten = il existe déjà, et n'est jamais écrasé
cannot_created = impossible de le créer : { $kind }
cannot_opened = impossible de l'ouvrir
no_such_register_creates = ce registre n'existe pas
    .command = ce registre n'existe pas ; `listv register init` en crée un
newer_register_format = il est au format { $newer }, et ce listv lit le format { $format_version } ; utilisez un listv plus récent
not_register = ce n'est pas un registre listv
unreadable_line = une ligne illisible
edition_holds_no_record_suppress = l'édition ne contient aucune fiche conforme à la structure du registre, et la charger supprimerait toutes les stations
line_kept_no_station = { $name } : la ligne { $line } est conservée telle quelle, et n'est pas une station : { $cause }
entry_holds_no_submission = l'entrée { $entry } ne contient pas de soumission
    .command = l'entrée { $entry } ne contient pas de soumission ; `listv register log` indique celles qui en contiennent
before_register_latest_entry = le { $date } précède la dernière entrée du registre, du { $other_date }
    .command = le { $date } précède la dernière entrée du registre, du { $other_date } ; si cette date est une erreur, annulez l'entrée { $entry } avec `listv register undo`, avec `--edition` si c’est une édition
register_already_edition = le registre a déjà une édition du { $date }
no_query_give_identity = { $query } n'est pas une recherche valide : indiquez une identité ou un nom, d'au plus 200 caractères
no_ingest_undo_since = il n'y a pas d'intégration à annuler
    .command = il n'y a pas d'intégration à annuler ; pour annuler un chargement ou une publication, ajoutez --edition
entry_cannot_undone_because = l'entrée { $id } ne peut pas être annulée, car l'édition du { $date } a été publiée depuis
    .command = l'entrée { $id } ne peut pas être annulée, car l'édition du { $date } a été publiée depuis ; annulez d'abord celle-ci, avec --edition
register_locked_no_backup = le registre est verrouillé, donc aucune sauvegarde n'a été faite ; réessayez
version_cannot_found_own = la version { $id } est introuvable à partir de ses propres valeurs
submission_entry_does_not = la soumission de l'entrée { $id } ne correspond pas à son empreinte
register_has_other_layout = le registre a une autre structure que celle indiquée
    .command = le registre a une autre structure que celle indiquée ; pour lire un fichier de cette structure, utilisez --from-layout
version_damaged = la version { $id } d'une fiche ne correspond pas à sa somme de contrôle
unreadable_line_damaged = une ligne illisible ne correspond pas à sa somme de contrôle
entry_damaged = l'entrée { $id } du journal manque, ou ne correspond pas à sa somme de contrôle
stations_miscounted = après l'entrée { $entry }, il y a { $found } stations, alors que le journal en indique { $logged }
ingest_rests_on_load = le chargement de l'entrée { $id } ne peut pas être annulé tant que l'intégration de l'entrée { $ingest } en dépend ; annulez d'abord celle-ci
not_copied_since_damaged = { $name } est endommagé, donc rien n'est copié : { $fault }
restore_onto_itself = indiquez d'abord le registre, puis la sauvegarde qui doit le remplacer
register_in_use = { $path } est en cours d'utilisation ; arrêtez d'abord le serveur et tout ce qui l'utilise
near_digits_swapped = deux chiffres sont intervertis
near_digit_missing = il manque un chiffre
near_digit_wrong = un chiffre diffère
near_digit_extra = il y a un chiffre de trop
near_call_sign_part = une partie de l'indicatif d'appel
near_name = le nom diffère de { $slips ->
        [one] { $slips } lettre
       *[other] { $slips } lettres
    }
entries_not_restored = La copie s'arrête à l'entrée { $kept }, et le registre remplacé à l'entrée { $last }. Intégrez de nouveau les soumissions ultérieures : d'ici là, leurs MMSI comptent comme libres.
undo_lost = avertissement : l'annulation de l'entrée { $id } ({ $file }) est perdue. Annulez-la de nouveau si le journal la contient. Sinon, retirez son fichier de la boîte de réception, ou il sera appliqué de nouveau
erasure_lost = avertissement : l'effacement du { $date } (entrée { $id }) est perdu, et les données de la personne peuvent être revenues. Effacez-les de nouveau. Le motif était : { $reason }
accounts_as_in_copy = Les comptes et mots de passe sont désormais ceux de la copie : supprimez ou réinitialisez de nouveau ceux que vous avez modifiés depuis.
backup_is_damaged = cette sauvegarde est endommagée, donc rien n'est restauré ; prenez-en une autre
near_call_sign = un caractère de l'indicatif d'appel diffère, ou deux sont inversés
near_mmsi_start = le début du MMSI
submission_is_one_file = le registre conserve une soumission sous la forme d'un seul fichier
reservation_needs_purpose = rien n'a été réservé : dites à quoi servent les numéros et qui les réserve, chacun en { $most } caractères au plus
reserve_count_out_of_range = rien n'a été réservé : le nombre doit être compris entre 1 et { $most }
nothing_reserved = rien n'a été réservé : { $cause }
not_reserved = { $mmsi } n'est pas réservé : rien n'a été rendu
reservation_damaged = la réservation { $id } est endommagée
numbers_reserved = { $count ->
        [one] { $count } numéro est réservé
       *[other] { $count } numéros sont réservés
    }, jusqu'à notification ou restitution.
count_of_reservations = { $count ->
        [one] { $count } réservation
       *[other] { $count } réservations
    }
number_released = { $mmsi } n'est plus réservé.
reserved_but = ces numéros sont réservés : { $numbers } ; mais { $cause }
reservation_lost = avertissement : la réservation de { $mmsi } est perdue, faite par { $by } le { $date } pour : { $purpose }
reservations_as_in_copy = avertissement : toute réservation faite depuis la sauvegarde est perdue, et ne peut être nommée
applied_before_later = le même fichier a été appliqué le { $date } sous l'entrée { $entry }, avant l'entrée { $later } ; l'appliquer de nouveau annule les changements ultérieurs de ses navires
send_later_file_again = Si ce fichier a été envoyé par erreur, envoyez les fiches actuelles de ses navires.
only_rejected_judged = Ce fichier a été appliqué en partie le { $date }, sous l'entrée { $entry } : seules les fiches alors rejetées sont examinées.
advice_nothing = Il n'y a rien d'autre à faire.
advice_warnings = Veuillez lire les avertissements, et envoyer une modification si l'un d'eux révèle une erreur.
advice_partly_applied = Veuillez corriger les fiches rejetées, et ne renvoyer que celles-ci.
advice_rejected = Veuillez corriger les erreurs, et renvoyer toutes ces fiches.
advice_unreadable = Veuillez envoyer les fiches dans un fichier de notifications, ou dans un tableau CSV ou xlsx avec un en-tête sur chaque colonne.
advice_undone = Veuillez consulter le Bureau avant de le renvoyer.
file_not_read = Rien n'est appliqué, car le fichier est illisible ({ $cause }).
receipt_undone_since = Le Bureau a depuis annulé cette entrée.
receipt_not_kept = l'entrée { $entry } date d'avant la conservation des accusés de réception : ses constats ne sont pas connus
file_not_kept = le fichier de l'entrée { $entry } { $is_unreadable ->
        [yes] était illisible, et n'a pas été conservé
       *[no] a été supprimé lors de l'effacement d'une personne
    }
register_has_own_tables = il conserve ses propres tables de référence ; faites-lui d'abord adopter les réglages
register_basis_changed = la structure ou les tables du registre viennent d'être changées ; réessayez
register_has_that_layout = le registre a déjà cette structure
register_has_those_tables = le registre utilise déjà ces tables
migration_lifts_restriction = rien n'est changé : la nouvelle structure rendrait public { $fields }
migration_drops_field = rien n'est changé : la nouvelle structure n'a pas de place pour { $field }, que remplit une fiche de { $ship }
migration_renames_field = les valeurs de { $field } figurent désormais sous le nom { $name }
migration_leaves_faults = pour { $stations ->
        [one] { $stations } station inscrite
       *[other] { $stations } stations inscrites
    }, { $field } est désormais trop long ou manquant ; les valeurs restent telles quelles
tables_lose_mids = les tables n'ont plus { $count ->
        [one] le MID
       *[other] { $count } MID, comme
    } { $mids }
basis_changed = Le registre a désormais { $is_layout ->
        [yes] la nouvelle structure
       *[no] les nouvelles tables
    }, sous l'entrée { $entry }.
no_such_outcome = un résultat est applied, partly-applied, rejected, unreadable, repeated, undone ou published, et non { $outcome }
statistics_verdict = Au { $as_of } : { $administrations ->
        [one] { $administrations } administration
       *[other] { $administrations } administrations
    }, avec { $stations ->
        [one] { $stations } station.
       *[other] { $stations } stations.
    }
near_but_for_type = le même nom, à un mot près tel que VOILIER ou MV
near_written_otherwise = le même nom, avec un nombre, un mot ou ses lettres écrits autrement
near_sound = le nom sonne de même
near_former_name = { $reason } (son ancien nom)
near_narrowed = la recherche lue comme le nom { $name }, limitée à { $by }
near_within = { $reason }, pour { $by }
near_outside = il a ce nom, mais ne correspond pas à { $by }
near_some_words = son nom est { $name } ; les autres mots ont été ignorés
former_suppressed = il a quitté la liste le { $date }
former_gave_up = il est toujours inscrit, mais n'a eu { $value } comme { $field } que jusqu'au { $date }
some_are_listed = { $count ->
        [one] { $count } figure
       *[other] { $count } figurent
    } ici.
