-- What the payer was asked for, in minor units. Null where that is the amount which arrived.
ALTER TABLE payments ADD COLUMN asked INTEGER;
