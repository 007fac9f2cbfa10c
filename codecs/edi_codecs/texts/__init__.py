"""The texts that exist in English and in German, by key."""
