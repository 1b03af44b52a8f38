using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Finds the values that a variable may hold where it is read.</summary>
internal sealed class Assignments(CellSources sources, ISymbol variable)
{
    private readonly Place? home = sources.PlaceOf(variable);

    /// <summary>Null if the variable may be changed in some other way than by a plain assignment.</summary>
    public IReadOnlyList<IOperation>? Reaching(SyntaxNode reading)
    {
        var cells = sources.Cells.SkipWhile(cell => cell != home?.Cell).ToList();
        var writes = cells.SelectMany(Uses).Where(use => MayWrite(use.Syntax)).ToList();
        if (home is null || !writes.TrueForAll(IsPlainlyAssigned))
        {
            return null;
        }

        (int Cell, int Position) Order(SyntaxNode node) =>
            (cells.FindIndex(cell => cell.SyntaxTree == node.SyntaxTree), node.Span.End);
        bool IsEarlier(SyntaxNode node) => Order(node).CompareTo(Order(reading)) < 0;

        // A function's code runs at any time. Other code runs in order, but for the loops within one statement.
        var assignments = writes.ConvertAll(write => (ISimpleAssignmentOperation)write.Parent!);
        var lastSure = RunsAtAnyTime(reading)
            ? -1
            : assignments.FindLastIndex(one => IsOwnStatement(one.Syntax) && IsEarlier(one.Syntax));
        bool MayReach(SyntaxNode assignment, int index) =>
            RunsAtAnyTime(assignment)
            || RunsAtAnyTime(reading)
            || (index >= lastSure && (IsEarlier(assignment) || StatementOf(assignment) == StatementOf(reading)));

        var later = assignments.Where((one, index) => MayReach(one.Syntax, index)).Select(one => one.Value);
        return lastSure < 0 && sources.FirstValueOf(variable) is { } first ? [first, .. later] : [.. later];
    }

    private static bool MayWrite(SyntaxNode use) =>
        use.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => MayWrite(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            ParenthesizedExpressionSyntax outer => MayWrite(outer),
            _ => use.Parent is RefExpressionSyntax,
        };

    private static bool IsPlainlyAssigned(IOperation write) =>
        write.Parent is ISimpleAssignmentOperation assignment && assignment.Target == write;

    private static bool IsOwnStatement(SyntaxNode assignment) =>
        assignment.Parent is ExpressionStatementSyntax { Parent: GlobalStatementSyntax };

    private static bool RunsAtAnyTime(SyntaxNode node) =>
        Flow.IsInFunction(node) || node.Ancestors().Any(outer => outer is AnonymousFunctionExpressionSyntax);

    private static SyntaxNode StatementOf(SyntaxNode node) =>
        node.AncestorsAndSelf().First(outer => outer.Parent is CompilationUnitSyntax);

    private IEnumerable<IOperation> Uses(SemanticModel cell) =>
        cell
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == variable.Name)
            .Where(name => cell.GetSymbolInfo(name).Symbol is { } meant && sources.PlaceOf(meant) == home)
            .Select(name => cell.GetOperation(name))
            .OfType<IOperation>();
}
