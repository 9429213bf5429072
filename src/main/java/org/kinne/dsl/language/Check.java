package org.kinne.dsl.language;

import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.SyntaxException;

/** A pass over a script that refuses something before any of it runs. */
abstract class Check extends ClassCodeVisitorSupport {
    private final SourceUnit unit;

    Check(SourceUnit unit) {
        this.unit = unit;
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return unit;
    }

    void refuse(ASTNode place, String problem) {
        unit.addErrorAndContinue(new SyntaxException(problem, place));
    }
}
