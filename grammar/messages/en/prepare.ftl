stays_since_row_may_be_it = { $ship } is not suppressed, since { $place } may be that ship
stays_since_uncertain = { $ship } is not suppressed: { $place } is withdrawn and has its identity, but is not certainly that ship
row_is_hidden = the row is hidden, filtered out or struck through
show_or_delete_row = Delete it if the ship is gone, or else show it.
    .command = Delete it if the ship is gone. If it is current, show it or add --keep-all.
identity_on_other_row = { $place } has the { $field } { $value } too
identity_on_differing_row = { $place } has the { $field } { $value } too, and differs in { $fields }
keep_right_row = Correct the identity of one, or keep only the row that is right.
value_is_the_lists = This value is the list's, since the export has none for the field. Give the right one, or leave it out.
    .command = This value is the list's, since the export has none for the field. Give the right one in a column, or leave it out with --omit-faulty.
whole_fleet_needs_list = with no list, nothing can be suppressed
    .command = --whole-fleet needs a list: add --against or --register
whole_fleet_of_whom = it has rows of { $count ->
        [one] { $count } administration
       *[other] { $count } administrations
    }, so say whose whole fleet it is
    .command = it has rows of { $count ->
        [one] { $count } administration
       *[other] { $count } administrations
    }, so say whose whole fleet it is, with --administration
cannot_be_suppressed = { $ship } cannot be suppressed: { $cause }
list_has_unreadable = { $file } has { $count ->
        [one] { $count } line
       *[other] { $count } lines
    } that cannot be read, the first being line { $line }; a ship there counts as not listed
export_has_no_rows = it holds no ship, so the export may have failed
every_row_withdrawn = { $cause }; so every ship would count as withdrawn
    .command = { $cause }; so every ship would count as withdrawn. If that is meant, add --force
fleet_on_other_sheet = this may not be the whole fleet: { $cause }
    .command = this may not be the whole fleet: { $cause }. If it is, name its sheet alone with --sheet
held_back_rows_no_fleet = these are the rows that were held back, not the whole fleet
too_many_suppressed = { $count } of the { $listed } stations of { $symbol } would be suppressed, which is how a cut-off export looks
    .command = { $count } of the { $listed } stations of { $symbol } would be suppressed, which is how a cut-off export looks; if they are all gone, add --force
foreign_rows_with_own_identity = { $places } { $count ->
        [one] has
       *[other] have
    } an identity of { $symbol } but another flag, and { $count ->
        [one] is
       *[other] are
    } not notified
taken_for_new_name = the row shares only its MMSI with { $ship }, and is taken for that ship under a new name
other_ship_needs_number = If it is another ship, it needs another MMSI.
answer_finds_no_one_row = an answer names { $identity }, but { $count ->
        [0] no current row has
       *[other] { $count } current rows have
    } that MMSI or call sign
answer_finds_no_one_station = an answer names { $identity } as listed, but { $count ->
        [0] none of your stations has
       *[other] { $count } of your stations have
    } that MMSI or call sign
answered_twice = two different answers name the ship with { $identity }
answer_not_needed = the answer for { $identity } is not used: the list already has { $place } with this name and these identities
answer_names_taken_station = an answer names { $ship } as listed, but { $place } is that ship, with its name and identities
answer_crosses_flags = an answer joins { $place } with { $ship }, but a ship from another flag is added and inherits nothing
column_may_have_slipped = { $count } ships take from each other their value of { $field }. Check that this column has not slipped, or been sorted by itself
added_beside_namesake = the row is added as a new ship, though { $ship } has its name and no current row
added_without_namesakes_values = the row is added as a new ship, and does not inherit { $fields } from { $ship }, which has its name and no current row
say_if_same_ship = If the two are one ship, say so.
    .command = If the two are one ship, add --same-ship.
new_owner_keeps_contacts = the ship has a new owner, but keeps the listed { $fields }
ask_new_owner = Ask the new owner for a contact, and give it in a column.
identity_of_staying_station = the { $field } { $value } is held by { $ship }, which stays as it is while another row is held back
settle_other_row_first = Settle the other held-back rows first.
contested_by_tie = the row may be { $ship }, but another row or station fits just as well
contested_by_withdrawn_row = the row may be { $ship } under a new name, but { $place } withdraws that ship
contested_by_row = the row may be { $ship } under a new name, but { $place } has that ship's name
contested_by_station = the row may be { $ship } under a new name, or { $other } with a new identity
contested_namesake = the row may be { $ship } with a new identity, but { $place } has that ship's identity
contested_without_other_rows = the row may be { $ship } under a new name, which a file of held-back rows cannot show
say_same_or_new_ship = Say which listed ship it is, or that it is a new one.
    .command = Say which listed ship it is with --same-ship, or that it is a new one with --new-ship.
say_same_ship_or_change_identity = If it is the listed ship, say so. Another ship needs an identity of its own.
    .command = If it is the listed ship, add --same-ship. Another ship needs an identity of its own.
passed_over_row_is_listed = { $place } is taken for a title or a total, but may be { $ship }; give it its identity, or delete it
suppressed_by_imo_number = { $ship } is suppressed, though { $place } shares only its IMO number; check that number
stays_while_new_ship_waits = { $ship } is not suppressed while { $place } is held back. Until it is, keep its withdrawn row in the export, or that row would be taken for it
renamed_beside_namesake = { $ship } gets a new name from { $place }, which has its identities, though { $other } has its name. If that row is the listed ship, say so
    .command = { $ship } gets a new name from { $place }, which has its identities, though { $other } has its name. If that row is the listed ship, add --same-ship
free_identity_first = Give the ship an identity of its own, or withdraw the ship that has this one in the same export.
value_in_place = { $value } in { $place }
key_has_values = the key { $key } has { $values }
make_rows_agree = Correct the rows so that they agree, or end the one that is out of date.
row_has_no_key = the row has no key
give_row_its_key = Give it its ship's key, or delete it.
key_has_no_ship = no row with the key { $key } has a name or an identity
add_ship_or_delete_rows = Add the ship to the export, or delete these rows.
    .command = Add the ship to the export, or delete these rows. To pass over all such rows, add --allow key-without-ship.
key_not_in_table = the table { $name } says which ships are current, and has no row with the key { $key }
give_ship_a_row = Give the ship a row there, current or withdrawn.
key_on_unreadable_row = { $place } has the key { $key } too, and cannot be read
mend_that_row = Correct that row.
contested_by_key = the row's key was that of { $ship }, but it has the name and an identity of { $other }
keys_point_elsewhere = { $count } of { $all } ships have another key than the links remember, as after a change of licence system. If the keys are new, start again without the links file; if not, check the key column
links_need_key = links need a key, and no column is one
    .command = --links needs a key: add --key COLUMN
not_a_links_file = this is not a links file that listv has written
links_version = the links file has version { $version }, and this listv knows only { $known }; use a later listv
links_changed = the links file has been changed since it was written; use a copy of it, or start again without it
links_line_damaged = line { $line } of the links file is damaged; use a copy of the file, or start again without it
links_cut_off = the links file is cut off; use a copy of it, or start again without it
ships_with_surplus = ships with several contacts or beacons, of which one is sent: { $count }
ships_without_row_in_table = ships that have no row in the table { $name }, and keep their listed values of its fields: { $count }
may_be_key = the column { $column } may be the ship's key, which joins the rows of one ship
    .command = the column { $column } may be the ship's key, which joins the rows of one ship: add --key "{ $name }"
write_a_if_current = if the ship is current and these are its values, write A in the first column
correct_in_export = this row is only a part of a ship, so correct it in the export and delete it here
stations_without_row = listed stations that have no row in the export, and stay: { $count } ({ $ships })
    .command = listed stations that have no row in the export, and stay: { $count } ({ $ships }). If the export has every ship, add --whole-fleet; if one has a new name and new identities, add --same-ship
guess_would_rename = the name is only a guess at its spelling, and differs from the listed { $listed }
spell_name_yourself = Write the name in Latin letters, as the ship's papers do.
name_would_be_unknown = this is no name, and would replace the listed { $listed }
unusable_would_replace = the value cannot be dialled, and would replace a listed number
mend_or_omit = Give the number in digits, or leave the faulty values out, which keeps the listed ones.
    .command = Give the number in digits, or keep the listed one with --omit-faulty { $field }.
file_stops_in_value = the file stops in the middle of this value
export_again_or_end_line = Export the file again. If the value is right, add a line end after it.
cut_off_is_no_fleet = the file stops in the middle of { $place }, so it may not be the whole fleet. Export it again; if that row is right, add a line end after it
list_has_no_own_station = { $file } has no station of this administration, so it may be the wrong file
export_undoes_changes = ships that would get their former name or call sign back: { $count }. The export may be an old one
which_spelling = How are Greek or Cyrillic names spelt in Latin letters?
which_country_code = Are the telephone numbers without a country code all of one country?
numbers_lack_country_code = telephone numbers that may lack their country code: { $count }
    .command = telephone numbers that may lack their country code: { $count }. If they are all of one country, add its code with --country-code
country_has_no_such_number = the number's country has no such numbers
list_is_empty = the list { $file } has no ships, so every ship is sent as new
files_seem_swapped = { $export } looks like a list and { $file } like an export, so the two may have changed places
list_has_no_ship_of_export = no ship of the export is in { $file }, so it may be the wrong list
held_back_by_sender = you chose to hold this row back
sent_as_pairs = { $count ->
        [one] { $count } modified ship is
       *[other] { $count } modified ships are
    } sent as a suppression and an addition, since an M could not find the station. The Bureau counts them so
