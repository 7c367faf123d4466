add_q_what_look = add ?q= with what to look for
too_many_failed_sign = too many failed sign-ins; wait { $seconds ->
        [one] { $seconds } second
       *[other] { $seconds } seconds
    }
user_name_password_wrong = the user name or the password is wrong
send_account_http_basic = send the account by HTTP Basic
form_out_date_load = the form is out of date; load the page again
submitting_needs_administration_account = submitting needs an administration's account
answer_past_limit_use = the answer is past the limit of { $limit }; use the listv command for this file
form_cannot_read = the form cannot be read
not_a_switch = `{ $name }` is true or false
no_value = { $value } is no value for `{ $name }`
choose_file_first = choose a file first
field_number_rest = `{ $name }` is a field's number, `=` and the rest
server_does_not_answer = this server does not answer to that host name
    .command = this server does not answer to that host name; its operator can name one with --public-url
page_another_site_may = a page of another site may not send this request
two_columns_chosen = two columns are chosen as { $field }
name_gives_no_date_enter = { $file }: its name gives it no date; enter one below and compare again
record_no_error = The record has no error.
record_mend_before_can = The record has { $errors ->
        [one] { $errors } error
       *[other] { $errors } errors
    } to mend before it can be added.
no_such_ship = this ship is not in the register: the entry that added it was undone, or the address is wrong
not_address_such_https = { $url } is not an address such as https://mars.example.org, without a path
can_reached_from_other = { $address } can be reached from other machines; put TLS in front
    .command = { $address } can be reached from other machines; put TLS in front, and add --allow-remote
cannot_listen = cannot listen on { $address }: { $error }
no_such_page = there is no such page
address_does_not_take = this address does not take that method
system_gives_no_random = the system gives no random numbers
server_failed_request = the server failed on this request
server_runs_without_register = this server runs without a register
page_out_of_range = a page has 1 to 100 stations, and pages end at the 10,000th; narrow the search
register_cannot_opened = the register cannot be opened
upload_past_limit = the upload is past the limit of { $limit }
server_limit_uploads_once = the server is at its limit of uploads at once; try again shortly
upload_stalled_past_limit = the upload stalled, or is past the limit of { $seconds ->
        [one] { $seconds } second
       *[other] { $seconds } seconds
    }
upload_broke_off = the upload broke off
account_is_read_only = this account is read-only
page_needs_account = this page needs an account
page_not_for_account = this page is not for this kind of account
sign_in = Sign in
own_stations_viewed = the stations of { $symbol }
menu_search = Search
menu_receipts = Receipts
menu_numbers = Numbers
menu_log = Log
menu_changes = Changes
menu_views = Views
sign_out = Sign out
json_interface = Interface for programs
search_label = Name, MMSI, call sign, beacon ID, IMO or Inmarsat number
search_hint = Type a name as it sounded. Add a country or a MID to narrow it. Write ? for a character that you did not hear, and * for several.
find_a_ship = Find a ship
no_name = (no name)
no_station_matches = No listed station matches.
matched_by = Found by { $field }: { $value }
former_heading = Matched once, but no longer
near_heading = No match, but one of these may be meant
ship_suppressed = This ship left the list on { $date }. Another may hold its identities now.
contacts_heading = Emergency contacts
contacts_need_account = They are for administrations and rescue centres.
sign_in_to_see = Sign in to see them
no_contacts = None was notified. Ask its administration.
view_is_logged = Restricted. Your view of them is logged.
another_ship = Another ship
user_name_label = User name
password_label = Password
accounts_hint = The operator of this server gives accounts to administrations and their rescue centres.
confirm_before_submit = Nothing is applied yet. This file would remove or replace data in the register that rescue centres may need.
confirm_removal = Yes, this is meant
submit_intro = Send additions, modifications and suppressions for the stations of { $symbol }. The file is applied whole or not at all, and kept in the register's log.
drop_submission = Drop the submission here
partial_label = Apply the records without errors even if others have some
try_button = Try it, changing nothing
submit_page_title = Submit a file
download_own_stations = Download your stations
entry_verdict = { $kind } of { $date }: { $outcome }.
present_state = The register today
earlier_edition = From
later_edition = To
changes_page_title = Changes between editions
all_choices = All
show_button = Show
edition_choice = Edition of { $date }
reserve_intro = Free numbers are shown to everyone alike. Reserving keeps the numbers in the box above for you alone, or if it is empty, the next free ones.
count_label = How many
reserve_button = Reserve
release_button = Give back
fix_label = Make the safe repairs first
download_rejected = Download the rejected records
download_submitted = Download the file as it was sent
sender_label = Administration's symbol, or account
ship_filter_label = Ship's identity or whole name
silent_for_label = Only those silent for this many days
rows_found = { $count ->
        [0] There is no such row.
        [one] { $count } row.
       *[other] { $count } rows, the newest first.
    }
sign_in_ran_out = Your sign-in has run out. Please sign in again.
