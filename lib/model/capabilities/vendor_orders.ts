// The order of each vendor's compiled files, after the capabilities of System V
// Release 1 on which all agree. From the tables of HP-UX 11, AIX 4 and OSF/1 5.
// An older release has a part of its vendor's list, from the start.

import type { CapabilityType } from "../entry.ts";

type Order = Readonly<Record<CapabilityType, string>>;

export const VENDOR_ORDERS: Readonly<Record<"hp" | "aix" | "osf", Order>> = {
  hp: {
    boolean: `
      nxon mc5i chts nrrmc npc ndscr ccc bce hls xhpa crxm daisy xvpa sam cpix
      lpix`,
    number: `
      nlab lh lw ma wnum colors pairs ncv bufsz spinv spinh maddr mjump mcs
      mls npins orc orl orhi orvi cps widcs btns bitwin bitype`,
    string: `
      meml memu pln smln rmln kf11 kf12 kf13 kf14 kf15 kf16 kf17 kf18 kf19
      kf20 kf21 kf22 kf23 kf24 kf25 kf26 kf27 kf28 kf29 kf30 kf31 kf32 kf33
      kf34 kf35 kf36 kf37 kf38 kf39 kf40 kf41 kf42 kf43 kf44 kf45 kf46 kf47
      kf48 kf49 kf50 kf51 kf52 kf53 kf54 kf55 kf56 kf57 kf58 kf59 kf60 kf61
      kf62 kf63 rmp acsc kcbt smxon rmxon smam rmam xonc xoffc enacs kbeg kcan
      kclo kcmd kcpy kcrt kend kent kext kfnd khlp kmrk kmsg kmov knxt kopn
      kopt kprv kprt krdo kref krfr krpl krst kres ksav kspd kund kBEG kCAN
      kCMD kCPY kCRT kDC kDL kslt kEND kEOL kEXT kFND kHLP kHOM kIC kLFT kMSG
      kMOV kNXT kOPT kPRV kPRT kRDO kRPL kRIT kRES kSAV kSPD kUND rfi el1 mgc
      smgl smgr fln sclk dclk rmclk cwin wingo hup dial qdial tone pulse hook
      pause wait u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 op oc initc initp scp setf setb
      cpi lpi chr cvr defc swidm sdrfq sitm slm smicm snlq snrmq sshm ssubm
      ssupm sum rwidm ritm rlm rmicm rshm rsubm rsupm rum mhpa mcud1 mcub1
      mcuf1 mvpa mcuu1 porder mcud mcub mcuf mcuu scs smgb smgbp smglp smgrp
      smgt smgtp sbim scsd rbim rcsd subcs supcs docr zerom csnm kmous minfo
      reqmp getm setaf setab pfxl devt csin s0ds s1ds s2ds s3ds smglr smgtb
      birep binel bicr colornm defbi endbi setcolor slines dispc smpch rmpch
      smsc rmsc pctrm scesc scesa slength ehhlm elhlm elohlm erhlm ethlm evhlm
      sgr1 rmhhlm rmlhlm rmlohlm rmrhlm rmthlm rmvhlm`,
  },
  aix: {
    boolean: `
      nxon mc5i chts nrrmc npc ndscr ccc bce hls xhpa crxm daisy xvpa sam cpix
      lpix`,
    number: `
      nlab lh lw ma wnum colors pairs ncv bufsz spinv spinh maddr mjump mcs
      mls npins orc orl orhi orvi cps widcs btns bitwin bitype`,
    string: `
      box1 box2 batt1 batt2 colb0 colb1 colb2 colb3 colb4 colb5 colb6 colb7
      colf0 colf1 colf2 colf3 colf4 colf5 colf6 colf7 font0 font1 font2 font3
      font4 font5 font6 font7 kbtab kdo kcmd kcpn kend khlp knl knpn kpcmd
      kppn kquit ksel kscl kscr ktab kmpf1 kmpt1 kmpf2 kmpt2 kmpf3 kmpt3 kmpf4
      kmpt4 kmpf5 kmpt5 apstr kmpf6 kmpt6 kmpf7 kmpt7 kmpf8 kmpt8 kmpf9 kmpt9
      ksf1 ksf2 ksf3 ksf4 ksf5 ksf6 ksf7 ksf8 ksf9 ksf10 kf11 kf12 kf13 kf14
      kf15 kf16 kf17 kf18 kf19 kf20 kf21 kf22 kf23 kf24 kf25 kf26 kf27 kf28
      kf29 kf30 kf31 kf32 kf33 kf34 kf35 kf36 kf37 kf38 kf39 kf40 kf41 kf42
      kf43 kf44 kf45 kf46 kf47 kf48 kf49 kf50 kf51 kf52 kf53 kf54 kf55 kf56
      kf57 kf58 kf59 kf60 kf61 kf62 kf63 kact topl btml rvert lvert rmp acsc
      pln kcbt smxon rmxon smam rmam xonc xoffc enacs smln rmln kbeg kcan kclo
      kcpy kcrt kent kext kfnd kmrk kmsg kmov knxt kopn kopt kprv kprt krdo
      kref krfr krpl krst kres ksav kspd kund kBEG kCAN kCMD kCPY kCRT kDC kDL
      kslt kEND kEOL kEXT kFND kHLP kHOM kIC kLFT kMSG kMOV kNXT kOPT kPRV
      kPRT kRDO kRPL kRIT kRES kSAV kSPD kUND rfi el1 mgc smgl smgr fln sclk
      dclk rmclk cwin wingo hup dial qdial tone pulse hook pause wait u0 u1 u2
      u3 u4 u5 u6 u7 u8 u9 op oc initc initp scp setf setb cpi lpi chr cvr
      defc swidm sdrfq sitm slm smicm snlq snrmq sshm ssubm ssupm sum rwidm
      ritm rlm rmicm rshm rsubm rsupm rum mhpa mcud1 mcub1 mcuf1 mvpa mcuu1
      porder mcud mcub mcuf mcuu scs smgb smgbp smglp smgrp smgt smgtp sbim
      scsd rbim rcsd subcs supcs docr zerom csnm kmous minfo reqmp getm setaf
      setab pfxl devt csin s0ds s1ds s2ds s3ds smglr smgtb birep binel bicr
      colornm defbi endbi setcolor slines dispc smpch rmpch smsc rmsc pctrm
      scesc scesa slength`,
  },
  osf: {
    boolean: `
      bce ccc xhpa cpix crxm chts daisy hls lpix nxon ndscr nrrmc npc mc5i
      xvpa sam`,
    number: `
      bitwin bitype bufsz btns spinv spinh lh lw ma colors maddr mjump pairs
      wnum mcs mls ncv npins nlab orc orl orhi orvi cps widcs`,
    string: `
      box1 box2 batt1 batt2 colb0 colb1 colb2 colb3 colb4 colb5 colb6 colb7
      colf0 colf1 colf2 colf3 colf4 colf5 colf6 colf7 font0 font1 font2 font3
      font4 font5 font6 font7 kbtab kdo kcmd kcpn kend khlp knl knpn kpcmd
      kppn kquit kslt kscl kscr ktab kmpf1 kmpt1 kmpf2 kmpt2 kmpf3 kmpt3 kmpf4
      kmpt4 kmpf5 kmpt5 apstr kmpf6 kmpt6 kmpf7 kmpt7 kmpf8 kmpt8 kmpf9 kmpt9
      ksf1 ksf2 ksf3 ksf4 ksf5 ksf6 ksf7 ksf8 ksf9 ksf10 kf11 kf12 kf13 kf14
      kf15 kf16 kf17 kf18 kf19 kf20 kf21 kf22 kf23 kf24 kf25 kf26 kf27 kf28
      kf29 kf30 kf31 kf32 kf33 kf34 kf35 kf36 kact acsc scesa birep binel bicr
      cpi lpi chr cvr rmp csnm mgc el1 csin colornm cwin defbi defc devt dial
      dclk dispc enacs endbi smam swidm sdrfq sitm slm smicm snlq snrmq smpch
      smsc sshm ssubm ssupm sum smxon rmam rwidm ritm rlm rmicm rmpch rmsc
      rshm rsubm rsupm rum rmxon pause hook getm wingo hup initc initp kbeg
      kcbt kcan kclo kcpy kcrt kent kext kf37 kf38 kf39 kf40 kf41 kf42 kf43
      kf44 kf45 kf46 kf47 kf48 kf49 kf50 kf51 kf52 kf53 kf54 kf55 kf56 kf57
      kf58 kf59 kf60 kf61 kf62 kf63 kfnd kmrk kmsg kmous kmov knxt kopn kopt
      kprv kprt krdo kref krfr krpl krst kres ksav kBEG kCAN kCMD kCPY kCRT
      kDC kDL kEND kEOL kEXT kFND kHLP kHOM kIC kLFT kMSG kMOV kNXT kOPT kPRV
      kPRT kRDO kRPL kRIT kRES kSAV kSPD kUND kspd kund fln rmln smln mhpa
      mcud1 mcub1 mcuf1 mvpa mcuu1 minfo porder oc op mcud mcub mcuf mcuu
      pctrm pfxl pln pulse qdial rfi reqmp rmclk scesc scs s0ds s1ds s2ds s3ds
      setab setaf setb smgb smgbp sclk setcolor scp setf smgl smglp smglr
      slines smgr smgrp smgtb smgt smgtp sbim scsd rbim rcsd subcs supcs docr
      tone u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 wait xoffc xonc zerom slength ehhlm
      elhlm elohlm erhlm ethlm evhlm sgr1`,
  },
};
