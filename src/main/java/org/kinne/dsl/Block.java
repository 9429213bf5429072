package org.kinne.dsl;

/** Takes the statements between one pair of braces. */
interface Block {
    void accept(Statement statement);
}
