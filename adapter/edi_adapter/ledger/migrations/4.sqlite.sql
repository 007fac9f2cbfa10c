-- SQLite cannot index the items of a list, so they are copied.
CREATE TABLE search_word (
    word    TEXT NOT NULL,
    attempt BIGINT NOT NULL,
    PRIMARY KEY (word, attempt)
) WITHOUT ROWID;

CREATE TRIGGER search_added AFTER INSERT ON search BEGIN
    INSERT INTO search_word (word, attempt) SELECT value, new.attempt FROM json_each(new.words)
    WHERE NOT EXISTS (SELECT 1 FROM search_word WHERE word = value AND attempt = new.attempt);
END;

CREATE TRIGGER search_removed AFTER DELETE ON search BEGIN
    DELETE FROM search_word WHERE attempt = old.attempt AND word IN (SELECT value FROM json_each(old.words));
END;
