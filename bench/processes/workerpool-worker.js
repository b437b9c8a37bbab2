require('workerpool').worker({ square: (n) => n * n });
