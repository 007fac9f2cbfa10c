"""The payloads as msgspec structs, one module for each type. `shapes` has what the generated ones share."""
