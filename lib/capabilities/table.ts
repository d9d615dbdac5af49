// The standard capabilities, in the order of a compiled file. Columns: terminfo
// name, termcap code, long name, number of arguments ("?": no rule), and "bsd"
// where 4.4BSD knew the code. Names that start with OT are obsolete termcap.

export const BOOLEANS = `\
bw bw auto_left_margin 0 bsd
am am auto_right_margin 0 bsd
xsb xb no_esc_ctlc 0 bsd
xhp xs ceol_standout_glitch 0 bsd
xenl xn eat_newline_glitch 0 bsd
eo eo erase_overstrike 0 bsd
gn gn generic_type 0 bsd
hc hc hard_copy 0 bsd
km km has_meta_key 0 bsd
hs hs has_status_line 0 bsd
in in insert_null_glitch 0 bsd
da da memory_above 0 bsd
db db memory_below 0 bsd
mir mi move_insert_mode 0 bsd
msgr ms move_standout_mode 0 bsd
os os over_strike 0 bsd
eslok es status_line_esc_ok 0 bsd
xt xt dest_tabs_magic_smso 0 bsd
hz hz tilde_glitch 0 bsd
ul ul transparent_underline 0 bsd
xon xo xon_xoff 0 bsd
nxon nx needs_xon_xoff 0
mc5i 5i prtr_silent 0
chts HC hard_cursor 0
nrrmc NR non_rev_rmcup 0
npc NP no_pad_char 0
ndscr ND non_dest_scroll_region 0
ccc cc can_change 0
bce ut back_color_erase 0
hls hl hue_lightness_saturation 0
xhpa YA col_addr_glitch 0
crxm YB cr_cancels_micro_mode 0
daisy YC has_print_wheel 0
xvpa YD row_addr_glitch 0
sam YE semi_auto_right_margin 0
cpix YF cpi_changes_res 0
lpix YG lpi_changes_res 0
OTbs bs backspaces_with_bs 0 bsd
OTns ns crt_no_scrolling 0 bsd
OTnc nc no_correctly_working_cr 0 bsd
OTMT MT gnu_has_meta_key 0
OTNL NL linefeed_is_newline 0 bsd
OTpt pt has_hardware_tabs 0 bsd
OTxr xr return_does_clr_eol 0 bsd`;

export const NUMBERS = `\
cols co columns 0 bsd
it it init_tabs 0 bsd
lines li lines 0 bsd
lm lm lines_of_memory 0 bsd
xmc sg magic_cookie_glitch 0 bsd
pb pb padding_baud_rate 0 bsd
vt vt virtual_terminal 0 bsd
wsl ws width_status_line 0 bsd
nlab Nl num_labels 0
lh lh label_height 0
lw lw label_width 0
ma ma max_attributes 0 bsd
wnum MW maximum_windows 0
colors Co max_colors 0
pairs pa max_pairs 0
ncv NC no_color_video 0
bufsz Ya buffer_capacity 0
spinv Yb dot_vert_spacing 0
spinh Yc dot_horz_spacing 0
maddr Yd max_micro_address 0
mjump Ye max_micro_jump 0
mcs Yf micro_col_size 0
mls Yg micro_line_size 0
npins Yh number_of_pins 0
orc Yi output_res_char 0
orl Yj output_res_line 0
orhi Yk output_res_horz_inch 0
orvi Yl output_res_vert_inch 0
cps Ym print_rate 0
widcs Yn wide_char_size 0
btns BT buttons 0
bitwin Yo bit_image_entwining 0
bitype Yp bit_image_type 0
OTug ug magic_cookie_glitch_ul 0 bsd
OTdC dC carriage_return_delay 0 bsd
OTdN dN new_line_delay 0 bsd
OTdB dB backspace_delay 0 bsd
OTdT dT horizontal_tab_delay 0 bsd
OTkn kn number_of_function_keys 0 bsd`;

export const STRINGS = `\
cbt bt back_tab 0 bsd
bel bl bell 0 bsd
cr cr carriage_return 0 bsd
csr cs change_scroll_region 2 bsd
tbc ct clear_all_tabs 0 bsd
clear cl clear_screen 0 bsd
el ce clr_eol 0 bsd
ed cd clr_eos 0 bsd
hpa ch column_address 1 bsd
cmdch CC command_character 0 bsd
cup cm cursor_address 2 bsd
cud1 do cursor_down 0 bsd
home ho cursor_home 0 bsd
civis vi cursor_invisible 0 bsd
cub1 le cursor_left 0 bsd
mrcup CM cursor_mem_address 2 bsd
cnorm ve cursor_normal 0 bsd
cuf1 nd cursor_right 0 bsd
ll ll cursor_to_ll 0 bsd
cuu1 up cursor_up 0 bsd
cvvis vs cursor_visible 0 bsd
dch1 dc delete_character 0 bsd
dl1 dl delete_line 0 bsd
dsl ds dis_status_line 0 bsd
hd hd down_half_line 0 bsd
smacs as enter_alt_charset_mode 0 bsd
blink mb enter_blink_mode 0 bsd
bold md enter_bold_mode 0 bsd
smcup ti enter_ca_mode 0 bsd
smdc dm enter_delete_mode 0 bsd
dim mh enter_dim_mode 0 bsd
smir im enter_insert_mode 0 bsd
invis mk enter_secure_mode 0 bsd
prot mp enter_protected_mode 0 bsd
rev mr enter_reverse_mode 0 bsd
smso so enter_standout_mode 0 bsd
smul us enter_underline_mode 0 bsd
ech ec erase_chars 1 bsd
rmacs ae exit_alt_charset_mode 0 bsd
sgr0 me exit_attribute_mode 0 bsd
rmcup te exit_ca_mode 0 bsd
rmdc ed exit_delete_mode 0 bsd
rmir ei exit_insert_mode 0 bsd
rmso se exit_standout_mode 0 bsd
rmul ue exit_underline_mode 0 bsd
flash vb flash_screen 0 bsd
ff ff form_feed 0 bsd
fsl fs from_status_line 0 bsd
is1 i1 init_1string 0 bsd
is2 is init_2string 0 bsd
is3 i3 init_3string 0 bsd
if if init_file 0 bsd
ich1 ic insert_character 0 bsd
il1 al insert_line 0 bsd
ip ip insert_padding 0 bsd
kbs kb key_backspace 0 bsd
ktbc ka key_catab 0 bsd
kclr kC key_clear 0 bsd
kctab kt key_ctab 0 bsd
kdch1 kD key_dc 0 bsd
kdl1 kL key_dl 0 bsd
kcud1 kd key_down 0 bsd
krmir kM key_eic 0 bsd
kel kE key_eol 0 bsd
ked kS key_eos 0 bsd
kf0 k0 key_f0 0 bsd
kf1 k1 key_f1 0 bsd
kf10 k; key_f10 0
kf2 k2 key_f2 0 bsd
kf3 k3 key_f3 0 bsd
kf4 k4 key_f4 0 bsd
kf5 k5 key_f5 0 bsd
kf6 k6 key_f6 0 bsd
kf7 k7 key_f7 0 bsd
kf8 k8 key_f8 0 bsd
kf9 k9 key_f9 0 bsd
khome kh key_home 0 bsd
kich1 kI key_ic 0 bsd
kil1 kA key_il 0 bsd
kcub1 kl key_left 0 bsd
kll kH key_ll 0 bsd
knp kN key_npage 0 bsd
kpp kP key_ppage 0 bsd
kcuf1 kr key_right 0 bsd
kind kF key_sf 0 bsd
kri kR key_sr 0 bsd
khts kT key_stab 0 bsd
kcuu1 ku key_up 0 bsd
rmkx ke keypad_local 0 bsd
smkx ks keypad_xmit 0 bsd
lf0 l0 lab_f0 0 bsd
lf1 l1 lab_f1 0 bsd
lf10 la lab_f10 0
lf2 l2 lab_f2 0 bsd
lf3 l3 lab_f3 0 bsd
lf4 l4 lab_f4 0 bsd
lf5 l5 lab_f5 0 bsd
lf6 l6 lab_f6 0 bsd
lf7 l7 lab_f7 0 bsd
lf8 l8 lab_f8 0 bsd
lf9 l9 lab_f9 0 bsd
rmm mo meta_off 0 bsd
smm mm meta_on 0 bsd
nel nw newline 0 bsd
pad pc pad_char 0 bsd
dch DC parm_dch 1 bsd
dl DL parm_delete_line 1 bsd
cud DO parm_down_cursor 1 bsd
ich IC parm_ich 1 bsd
indn SF parm_index 1 bsd
il AL parm_insert_line 1 bsd
cub LE parm_left_cursor 1 bsd
cuf RI parm_right_cursor 1 bsd
rin SR parm_rindex 1 bsd
cuu UP parm_up_cursor 1 bsd
pfkey pk pkey_key 2 bsd
pfloc pl pkey_local 2 bsd
pfx px pkey_xmit 2 bsd
mc0 ps print_screen 0 bsd
mc4 pf prtr_off 0 bsd
mc5 po prtr_on 0 bsd
rep rp repeat_char 2 bsd
rs1 r1 reset_1string 0 bsd
rs2 r2 reset_2string 0 bsd
rs3 r3 reset_3string 0 bsd
rf rf reset_file 0 bsd
rc rc restore_cursor 0 bsd
vpa cv row_address 1 bsd
sc sc save_cursor 0 bsd
ind sf scroll_forward 0 bsd
ri sr scroll_reverse 0 bsd
sgr sa set_attributes 9 bsd
hts st set_tab 0 bsd
wind wi set_window 4 bsd
ht ta tab 0 bsd
tsl ts to_status_line 1 bsd
uc uc underline_char 0 bsd
hu hu up_half_line 0 bsd
iprog iP init_prog 0 bsd
ka1 K1 key_a1 0 bsd
ka3 K3 key_a3 0 bsd
kb2 K2 key_b2 0 bsd
kc1 K4 key_c1 0 bsd
kc3 K5 key_c3 0 bsd
mc5p pO prtr_non 1 bsd
rmp rP char_padding 0
acsc ac acs_chars 0
pln pn plab_norm 2
kcbt kB key_btab 0
smxon SX enter_xon_mode 0
rmxon RX exit_xon_mode 0
smam SA enter_am_mode 0
rmam RA exit_am_mode 0
xonc XN xon_character 0
xoffc XF xoff_character 0
enacs eA ena_acs 0
smln LO label_on 0
rmln LF label_off 0
kbeg @1 key_beg 0
kcan @2 key_cancel 0
kclo @3 key_close 0
kcmd @4 key_command 0
kcpy @5 key_copy 0
kcrt @6 key_create 0
kend @7 key_end 0
kent @8 key_enter 0
kext @9 key_exit 0
kfnd @0 key_find 0
khlp %1 key_help 0
kmrk %2 key_mark 0
kmsg %3 key_message 0
kmov %4 key_move 0
knxt %5 key_next 0
kopn %6 key_open 0
kopt %7 key_options 0
kprv %8 key_previous 0
kprt %9 key_print 0
krdo %0 key_redo 0
kref &1 key_reference 0
krfr &2 key_refresh 0
krpl &3 key_replace 0
krst &4 key_restart 0
kres &5 key_resume 0
ksav &6 key_save 0
kspd &7 key_suspend 0
kund &8 key_undo 0
kBEG &9 key_sbeg 0
kCAN &0 key_scancel 0
kCMD *1 key_scommand 0
kCPY *2 key_scopy 0
kCRT *3 key_screate 0
kDC *4 key_sdc 0
kDL *5 key_sdl 0
kslt *6 key_select 0
kEND *7 key_send 0
kEOL *8 key_seol 0
kEXT *9 key_sexit 0
kFND *0 key_sfind 0
kHLP #1 key_shelp 0
kHOM #2 key_shome 0
kIC #3 key_sic 0
kLFT #4 key_sleft 0
kMSG %a key_smessage 0
kMOV %b key_smove 0
kNXT %c key_snext 0
kOPT %d key_soptions 0
kPRV %e key_sprevious 0
kPRT %f key_sprint 0
kRDO %g key_sredo 0
kRPL %h key_sreplace 0
kRIT %i key_sright 0
kRES %j key_srsume 0
kSAV !1 key_ssave 0
kSPD !2 key_ssuspend 0
kUND !3 key_sundo 0
rfi RF req_for_input 0
kf11 F1 key_f11 0
kf12 F2 key_f12 0
kf13 F3 key_f13 0
kf14 F4 key_f14 0
kf15 F5 key_f15 0
kf16 F6 key_f16 0
kf17 F7 key_f17 0
kf18 F8 key_f18 0
kf19 F9 key_f19 0
kf20 FA key_f20 0
kf21 FB key_f21 0
kf22 FC key_f22 0
kf23 FD key_f23 0
kf24 FE key_f24 0
kf25 FF key_f25 0
kf26 FG key_f26 0
kf27 FH key_f27 0
kf28 FI key_f28 0
kf29 FJ key_f29 0
kf30 FK key_f30 0
kf31 FL key_f31 0
kf32 FM key_f32 0
kf33 FN key_f33 0
kf34 FO key_f34 0
kf35 FP key_f35 0
kf36 FQ key_f36 0
kf37 FR key_f37 0
kf38 FS key_f38 0
kf39 FT key_f39 0
kf40 FU key_f40 0
kf41 FV key_f41 0
kf42 FW key_f42 0
kf43 FX key_f43 0
kf44 FY key_f44 0
kf45 FZ key_f45 0
kf46 Fa key_f46 0
kf47 Fb key_f47 0
kf48 Fc key_f48 0
kf49 Fd key_f49 0
kf50 Fe key_f50 0
kf51 Ff key_f51 0
kf52 Fg key_f52 0
kf53 Fh key_f53 0
kf54 Fi key_f54 0
kf55 Fj key_f55 0
kf56 Fk key_f56 0
kf57 Fl key_f57 0
kf58 Fm key_f58 0
kf59 Fn key_f59 0
kf60 Fo key_f60 0
kf61 Fp key_f61 0
kf62 Fq key_f62 0
kf63 Fr key_f63 0
el1 cb clr_bol 0
mgc MC clear_margins 0
smgl ML set_left_margin 0
smgr MR set_right_margin 0
fln Lf label_format 0
sclk SC set_clock 3
dclk DK display_clock 0
rmclk RC remove_clock 0
cwin CW create_window 5
wingo WG goto_window 1
hup HU hangup 0
dial DI dial_phone 1
qdial QD quick_dial 1
tone TO tone 0
pulse PU pulse 0
hook fh flash_hook 0
pause PA fixed_pause 0
wait WA wait_tone 0
u0 u0 user0 ?
u1 u1 user1 ?
u2 u2 user2 ?
u3 u3 user3 ?
u4 u4 user4 ?
u5 u5 user5 ?
u6 u6 user6 ?
u7 u7 user7 ?
u8 u8 user8 ?
u9 u9 user9 ?
op op orig_pair 0
oc oc orig_colors 0
initc Ic initialize_color 4
initp Ip initialize_pair 7
scp sp set_color_pair 1
setf Sf set_foreground 1
setb Sb set_background 1
cpi ZA change_char_pitch 1
lpi ZB change_line_pitch 1
chr ZC change_res_horz 1
cvr ZD change_res_vert 1
defc ZE define_char 3
swidm ZF enter_doublewide_mode 0
sdrfq ZG enter_draft_quality 0
sitm ZH enter_italics_mode 0
slm ZI enter_leftward_mode 0
smicm ZJ enter_micro_mode 0
snlq ZK enter_near_letter_quality 0
snrmq ZL enter_normal_quality 0
sshm ZM enter_shadow_mode 0
ssubm ZN enter_subscript_mode 0
ssupm ZO enter_superscript_mode 0
sum ZP enter_upward_mode 0
rwidm ZQ exit_doublewide_mode 0
ritm ZR exit_italics_mode 0
rlm ZS exit_leftward_mode 0
rmicm ZT exit_micro_mode 0
rshm ZU exit_shadow_mode 0
rsubm ZV exit_subscript_mode 0
rsupm ZW exit_superscript_mode 0
rum ZX exit_upward_mode 0
mhpa ZY micro_column_address 0
mcud1 ZZ micro_down 0
mcub1 Za micro_left 0
mcuf1 Zb micro_right 0
mvpa Zc micro_row_address 1
mcuu1 Zd micro_up 0
porder Ze order_of_pins 0
mcud Zf parm_down_micro 0
mcub Zg parm_left_micro 0
mcuf Zh parm_right_micro 0
mcuu Zi parm_up_micro 0
scs Zj select_char_set 1
smgb Zk set_bottom_margin 0
smgbp Zl set_bottom_margin_parm 2
smglp Zm set_left_margin_parm 1
smgrp Zn set_right_margin_parm 1
smgt Zo set_top_margin 0
smgtp Zp set_top_margin_parm 1
sbim Zq start_bit_image 0
scsd Zr start_char_set_def 2
rbim Zs stop_bit_image 0
rcsd Zt stop_char_set_def 1
subcs Zu subscript_characters 0
supcs Zv superscript_characters 0
docr Zw these_cause_cr 0
zerom Zx zero_motion 0
csnm Zy char_set_names 1
kmous Km key_mouse 0
minfo Mi mouse_info 0
reqmp RQ req_mouse_pos 0
getm Gm get_mouse 1
setaf AF set_a_foreground 1
setab AB set_a_background 1
pfxl xl pkey_plab 3
devt dv device_type 0
csin ci code_set_init 0
s0ds s0 set0_des_seq 0
s1ds s1 set1_des_seq 0
s2ds s2 set2_des_seq 0
s3ds s3 set3_des_seq 0
smglr ML set_lr_margin 2
smgtb MT set_tb_margin 2
birep Xy bit_image_repeat 2
binel Zz bit_image_newline 0
bicr Yv bit_image_carriage_return 0
colornm Yw color_names 1
defbi Yx define_bit_image_region 0
endbi Yy end_bit_image_region 0
setcolor Yz set_color_band 1
slines YZ set_page_length 1
dispc S1 display_pc_char 1
smpch S2 enter_pc_charset_mode 0
rmpch S3 exit_pc_charset_mode 0
smsc S4 enter_scancode_mode 0
rmsc S5 exit_scancode_mode 0
pctrm S6 pc_term_options 0
scesc S7 scancode_escape 0
scesa S8 alt_scancode_esc 0
ehhlm Xh enter_horizontal_hl_mode 0
elhlm Xl enter_left_hl_mode 0
elohlm Xo enter_low_hl_mode 0
erhlm Xr enter_right_hl_mode 0
ethlm Xt enter_top_hl_mode 0
evhlm Xv enter_vertical_hl_mode 0
sgr1 sA set_a_attributes 6
slength YI set_pglen_inch 1
OTi2 i2 termcap_init2 0 bsd
OTrs rs termcap_reset 0 bsd
OTnl nl linefeed_if_not_lf 0 bsd
OTbc bc backspace_if_not_bs 0 bsd
OTko ko other_non_function_keys 0 bsd
OTma ma arrow_key_map 0 bsd
OTG2 G2 acs_ulcorner 0
OTG3 G3 acs_llcorner 0
OTG1 G1 acs_urcorner 0
OTG4 G4 acs_lrcorner 0
OTGR GR acs_ltee 0
OTGL GL acs_rtee 0
OTGU GU acs_btee 0
OTGD GD acs_ttee 0
OTGH GH acs_hline 0
OTGV GV acs_vline 0
OTGC GC acs_plus 0
meml ml memory_lock 0
memu mu memory_unlock 0
box1 bx box_chars_1 0`;
