unknown_parameter = there is no parameter { $name }, so nothing is applied
menu_prepare = Prepare
menu_check = Check
menu_form = Form
menu_compare = Compare
menu_identify = Identify
menu_label = Pages
progress_sending = Sending the file…
progress_working = Working…
no_answer = There was no answer, and nothing you entered is lost. Try again. If the file has changed since you chose it, choose it again.
not_itu_product = listv is not an ITU product.
failure_title = That did not work
group_ship = The ship
group_identities = Identities
group_radio = Radio
group_contacts = Rescue contacts
group_further = Further fields
flag_codes_label = Country codes in the flag column
found_by_itself = Find out from the file
itu_symbols = ITU symbols, such as HOL
iso_codes = ISO codes, such as NLD
prepare_instead = Prepare makes the safe repairs, lets you correct the rest, and gives a submission without errors.
download_report = Download the report
download_workbook_to_correct = Download a workbook to correct
download_repaired = Download every record, with the safe repairs
adjust_columns = Adjust the columns
column_unused = Not used
check_again = Check again
check_against_register = It is compared with the register too.
drop_file = Drop a notification file or a spreadsheet here
more_options = More options
administration_of_rows = Administration of every row
sheet_label = Sheet
encoding_label = Text encoding
also_guess = Also make the repairs that are good guesses
check_button = Check
check_page_title = Check a submission
date_of_file = Date of { $file }
changes_between = Changes from { $old } to { $new }
download_as_submission = Download as a submission
drop_editions = Drop one edition or more here, best with dates in their names
as_of_label = Answer for this day, not today
skip_unreadable_label = Go on past lines that cannot be read
compare_button = Compare
compare_title = Compare editions
download_workbook = Download a workbook
identify_label = An MMSI or other M.585 identity, a call sign, a beacon ID, an IMO or Inmarsat number, or a pasted list of them
find_the_ship = Find the ship
field_number = field { $field }
field_required = required
field_restricted = Only administrations and rescue centres see it.
remove_button = Remove
form_title = Notification form
step_file = File
step_columns = Columns and rows
step_mend = Mend
step_review = Review
step_done = Done
back_button = Back
continue_button = Continue
whole_fleet_choose_list = only ships on the list can be taken off it, so choose the list too, or take the tick away
file_heading = Choose the export of your ship station licences
file_intro = Take it as your licence system gives it, with your own columns. It becomes the file that the ITU Radiocommunication Bureau needs.
not_first_time = If this is not the first time
profile_label = Last month's profile
profile_hint = The small file from the last step, which holds your answers.
list_label = Your ships as the ITU lists them now
list_hint = With this list only the changes are sent. Without it, every ship is sent as new.
list_is_register = The export is compared with your ships in the register, so only the changes are sent.
whole_fleet_label = The export holds our whole fleet
whole_fleet_hint = A listed ship that is not in the export is then taken off the list. You see which before it is.
count_of_rows = { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }
which_administration = Which administration sends this?
no_flag_hint = No column says whose ships these are.
several_flags_hint = The file has ships of several flags. Only those of the administration that you choose are sent.
choose_one = Choose…
every_administration = All that are in the file
which_current = Which ships are current?
status_hint = Tick the values in the column “{ $heading }” that mean a valid licence. The other rows count as withdrawn.
empty_cell = an empty cell
which_codes = { $field }: which ITU code stands for each of your ship types?
codes_hint = A type that you leave as it is may be refused. You can also leave all such types out in the next step.
leave_as_it_is = Leave as it is
send_no_type = Send no type
which_reading = Which names are spelt right?
reading_hint = The file does not say how its accented letters are stored.
which_sheets = Which sheets hold your ships?
your_column = Your column
sample_values = For example
column_chooses_rows = Tells which ships are current
column_is_joined = Added to the other column for this.
column_is_fallback = Only where the other column is empty.
heading_row_label = Row with the headings, or 0 for none
columns_heading = Check how { $file } is read
force_label = The export is complete, and these ships are really gone
unused_columns = { $count ->
        [one] { $count } column is
       *[other] { $count } columns are
    } not used
no_columns_to_choose = This file is in the ITU's own form already, so there are no columns to choose.
omit_button = Send these ships without this value (a listed one stays)
guess_button = Accept the good guesses
settle_in_step_two = Settle it in step 2
hold_button = Hold these ships back
relax_button = Send as it is, though the Bureau may refuse it
drop_row_button = Leave this row out
rows_from_to = Rows { $first } to { $last } of { $count }
previous_page = Previous
next_page = Next
decided_relax = { $field } is sent as it is. { $what }
decided_guess = Good guesses are accepted. They are among the repairs.
decided_drop = { $place } is left out. If its ship is listed, it stays as it is.
decided_emptied = { $place }: { $field } is left empty.
decided_correct = { $place }: { $field } is { $value }.
still_faulty = { $place } is still held back: { $reasons }
now_right = { $place } is right now.
mend_heading = Mend what needs a person
ships_ready = { $count ->
        [one] { $count } ship is
       *[other] { $count } ships are
    } in order.
nothing_to_mend = Nothing needs you here.
rows_need_you = { $count ->
        [one] { $count } row needs
       *[other] { $count } rows need
    } you.
mend_intro = Open a group to correct its values or settle it at once. You may also go on: what is left is held back, and the other ships are sent.
undo_button = Undo
repairs_intro = These were mended for you, such as small letters, accents and spaces.
confirm_suppressions = Yes, take { $count ->
        [one] this ship
       *[other] these { $count } ships
    } off the list
confirm_losses = Yes, remove { $count ->
        [one] this value
       *[other] these { $count } values
    }, which rescue centres use
review_heading = Check what will be sent
tick_first = tick what you agree to below, or go back and change it
no_list_all_new = No list was chosen in step 1, so every ship is sent as new. The Bureau refuses a ship that it lists already.
download_submission = Download the submission
submit_heading = Send it to the register
done_heading = Your submission is ready
submit_button = Submit
receipt_heading = Receipt
receipt_kept = The register keeps this receipt, as entry { $entry }.
nothing_heading = There is nothing to send
submission_copy = A copy for your own files.
submission_purpose = Send this file, submission.txt, to the Bureau as it is. Do not open and save it in Excel.
download_held_back = Download the held-back rows
held_back_purpose = { $count ->
        [one] { $count } row is
       *[other] { $count } rows are
    } not sent. Correct them in your licence system, or in this workbook and prepare that.
download_profile = Download the profile
profile_purpose = Keep it for next month: it holds your answers, and no ship's data.
report_purpose = What became of every row, with each repair and warning.
start_again = Finish, and remove the files from this browser
prepare_page_title = Prepare a submission
personal_not_shown = not shown: it may be personal data
confirm_omissions = Yes, send these ships without the faulty contact data ({ $count })
warnings_intro = These ships are sent, but a value looks doubtful. If it is wrong, correct it in your export.
new_columns = Your profile does not know these columns, so check whether they are to be sent: { $headings }
listed_as = Listed:
same_ship_button = It is { $ship }
new_ship_button = It is a new ship
same_or_new_heading = Is it a listed ship, or a new one?
namesakes_heading = Added as new, though a listed ship has the name
join_intro = Nothing in the export links the two, so give an MMSI or call sign of each. The row then keeps the listed ship's contacts.
join_new_label = In the export
join_listed_label = In the list
join_button = They are one ship
decided_same_ship = the row with { $new } is the ship that is listed with { $listed }
decided_new_ship = the row with { $new } is a new ship
not_sent_but_read = Not sent, but read as
key_is = Rows with the same `{ $column }` are one ship.
valid_from_is = A row is current from its `{ $column }`.
valid_until_is = A row is withdrawn after its `{ $column }`.
date_order_label = How are the dates written?
day_first = Day first: 31/03/2026
month_first = Month first: 03/31/2026
valid_on_label = Licences must be valid on
grace_label = Days to keep a ship after its last licence ends
change_in_tables = If that is not right, change what the column is used for, below.
key_and_dates_heading = Is this right?
conditions_heading = Take a field only from some rows
conditions_hint = One column may hold several kinds of value, such as the numbers of beacons and of Inmarsat terminals.
condition_field = Take the field
condition_source = from the column
condition_column = where the column
condition_value = holds
country_code_label = Country code for telephone numbers without one, such as 31
table_heading = The table { $name }
links_label = Last month's links
links_hint = If your export has the system's own ship number, they follow each ship through any change.
download_links = Download the links
links_purpose = Keep this file, and give it in step 1 next month. It remembers which listed ship each key is.
download_new_list = Download the new list
new_list_purpose = The list as it will stand once the submission is accepted. Use it next month if you have no other.
drop_export = Drop your files here: Excel, OpenDocument, CSV, JSON or text, also zipped
tables_heading = Check how your tables are read
is_sent_as = Is used as
condition_lacks_part = a rule that takes a field only from some rows needs the field and both columns. It was not taken, so enter it again
only_first_identified = Only the first { $most } values are shown.
country_code_hint = Numbers without one: { $count }. A rescue centre abroad cannot dial them. An owner may live in another country, so no code is added unless you say so.
give_country_code = Yes, give them this code
spell_by_hand = I will spell each name myself
rows_under_title_current = The rows under that title are current too
as_in_greece = As in Greek passports
as_in_bulgaria = As in Bulgarian passports
as_in_ukraine = As in Ukrainian passports
as_in_russia = As in Russian passports
one_edition_no_changes = One edition shows no changes, and no number that was released before it. Add the earlier editions if you have them.
too_many_numbers = ask for at most { $most } numbers at a time
numbers_box_label = May I use this number? Type one MMSI, or paste a list
choose_for_free_numbers = Choose an administration or a MID to get free numbers.
taken_and_heard_title = Numbers that are assigned or on the air
taken_and_heard_intro = A number can be in use without being listed. Give any table with a column of MMSIs, or one number to a line.
taken_label = Assigned numbers
heard_label = Numbers that were heard, as in AIS data
heard_on_label = Heard on, unless the files' names say so
since_label = Only what is new after
start_label = Free numbers from this MMSI upwards
next_label = How many free numbers to show
published_label = Days on which List V was published, if the files are no editions
number_of_another_administration = { $mmsi } is not in a MID of { $administration }
file_changed_since_chosen = { $file } has changed since you chose it; choose it again
files_as_chosen = This rests on { $names }, as at the time of choosing. After any change, choose again. Several files must be chosen together.
register_not_asked = Only these editions count here. A number may since have been notified or reserved: the page Numbers asks the register.
heard_file_undated = { $file }: its name gives it no date; enter the day on which its numbers were heard
    .command = { $file }: its name gives it no date; add heard_on
download_as_it_is = Download every record as it is, with no repair
rows_cannot_be_written = { $count ->
        [one] { $count } row cannot
       *[other] { $count } rows cannot
    } be written as a notification. Correct the errors first, so that no ship is left out
decided_omit = { $field }: the faulty value is left out, and a sound listed one stays.
decided_keep_listed = { $field }: the listed value stays.
decided_replace = { $field }: { $faulty } is now { $value }.
decided_empty = { $field }: { $faulty } is emptied.
decided_hold = Held back: { $what }
decided_pass_over = Passed over: { $what }
holds_this_month = { $decision } For { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }, this month only.
holds_for_good = { $decision } For every ship, and the profile remembers it.
last_button = Do so every month
keep_listed_button = Keep the listed value { $count ->
        [one] for { $count } ship
       *[other] for { $count } ships
    }
keep_value_button = Keep the listed “{ $value }”
pass_over_button = Pass over these rows
rows_have_value = { $count } rows have { $value }.
rows_have_no_value = { $count } rows have no value.
correct_all_alike = Correct all { $count }
empty_all_alike = Empty it in all { $count }
now_suppresses = { $place } now takes its ship off the list.
rows_held_by_you = You hold { $count ->
        [one] { $count } row
       *[other] { $count } rows
    } back.
decision_undone = That decision is undone.
your_decisions = Your decisions
compared_with_dated_list = The export is compared with the list { $file }, of { $date }, which has { $count ->
        [one] { $count } ship
       *[other] { $count } ships
    }.
compared_with_list = The export is compared with the list { $file }, which has { $count ->
        [one] { $count } ship
       *[other] { $count } ships
    }.
list_is_the_export = { $file } is given both as the export and as the list
export_older_than_list = the export is of { $date } and the list of { $list }, so the export may be an old one, or the two may have changed places
list_is_old = the list { $file } is of { $date }. If anything was sent since, choose the newer list
check_the_files = Are these the right files?
choose_other_files = Choose other files
confirm_files = Yes, these are the right files
profile_has_other_columns = the profile { $file } was made for an export with other columns.
profile_of_other_administration = the profile { $file } is for the administration { $symbol }, and these ships are another's.
file_is_no_profile = { $file } is not a profile that step 5 has saved.
profile_fault_on_line = { $file } cannot be used as a profile, because of its line { $line }.
file_is_no_list = the list cannot be read. It may be an export, or another file. { $cause }
go_on_without_file = Go on without that file
use_it_all_the_same = Use it all the same
are_these_ship_types = Are these ship types?
column_may_hold_types = For broad kinds, such as merchant, fishing or pleasure, choose “{ $general }”. For types such as tug or tanker, choose “{ $individual }”. You are then asked for their ITU codes.
form_intro = Keep your ships here if you have no database. Open last month's list, or start with nothing. Then add, edit and suppress ships, and download the submission and the new list.
form_list_label = Last month's list
form_list_hint = The new list that you downloaded here, or your ships as the ITU lists them.
form_list_purpose = It is your register. Keep it, and open it here next month.
list_opened = { $file } is open, with { $count ->
        [one] { $count } ship
       *[other] { $count } ships
    }.{ $has_done ->
        [yes] {" "}Changes that it has already are no longer to be sent: { $done }.
       *[no] {""}
    }
list_lacks_contacts = This list has no emergency contacts. An edited ship is sent whole, so type its contacts again, or the Bureau's are emptied.
typing_discarded = What you typed is not saved.
added_file = { $ship } is saved.
will_be_suppressed = { $ship } will be taken off the list. You can undo that below.
change_taken_back = Nothing is sent for { $ship }.
nothing_to_download = there is no change to send yet
mend_changes_first = a change below has an error. Edit or remove it first
new_list_needs_list = a modification or a suppression gives a new list only if last month's is open
changes_so_far = To be sent: { $count ->
        [one] { $count } ship
       *[other] { $count } ships
    }
discard_unsaved = You have not downloaded all of this work. Remove it all the same?
will_be_written = This is sent as { $value }.
will_be_left_empty = This is sent empty.
edit_heading = Edit { $ship }
new_ship_heading = Add a ship
add_to_file = Save the ship
save_ship_button = Save the changes
cancel_button = Cancel
clear_button = Clear
edit_button = Edit
record_would_empty = This record replaces the listed one, and leaves rescue centres without: { $fields }.
fill_in_or_confirm = Fill in what the ship still has, or confirm.
empty_them_button = Yes, leave them empty
change_is_stale = This change was made in another list, and the open one has the ship otherwise. Undo it, and make it again.
needs_script = This page needs JavaScript. Check works without it.
put_back_button = Put it back
join_heading = If a listed ship has both a new name and new identities
check_intro = Find every fault in a submission before you send it. Only your browser keeps the file.
compare_intro = See what changed between the last two editions, which MMSIs are free or may be reused, and how full each MID is. Only your browser keeps the files.
