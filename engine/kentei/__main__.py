from kentei.cli import main

raise SystemExit(main())
