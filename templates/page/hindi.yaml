hindi: {}
