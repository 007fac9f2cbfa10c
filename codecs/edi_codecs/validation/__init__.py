"""The MIG walk and the AHB check. Both yield findings; the AHB check also fills the structs."""
