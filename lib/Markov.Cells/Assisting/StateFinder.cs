using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>
/// Finds the states that an expression is about, without working it out. <c>oz.Stationary()</c> is followed back to
/// <c>oz</c>, and a variable to its declaration in this cell or else to its value.
/// </summary>
internal sealed class StateFinder(SemanticModel model, INotebookFacts facts)
{
    private readonly HashSet<SyntaxNode> followed = [];

    /// <param name="value">A chain, or something that came from one.</param>
    /// <param name="isColumn">Whether the second index of a table is wanted.</param>
    public IEnumerable<string> Of(ExpressionSyntax? value, bool isColumn = false)
    {
        if (value is null || !followed.Add(value))
        {
            return [];
        }

        return value switch
        {
            IdentifierNameSyntax name => OfVariable(name, isColumn),
            InvocationExpressionSyntax call => OfCall(call),
            MemberAccessExpressionSyntax member when Stored(member) is { } part => HeldStates.Of(part, isColumn),
            ParenthesizedExpressionSyntax inner => Of(inner.Expression, isColumn),
            BinaryExpressionSyntax product => Of(product.Left).Concat(Of(product.Right)),
            _ => Of(Receivers.Of(value)),
        };
    }

    // Where a variable of this cell gets its value from.
    private static ExpressionSyntax? Source(SyntaxNode declaration) =>
        declaration switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer?.Value,
            ForEachStatementSyntax loop => loop.Expression,
            ParameterSyntax parameter => TakerOf(parameter.FirstAncestorOrSelf<LambdaExpressionSyntax>()),
            _ => null,
        };

    // The `days` of days.Count(day => …).
    private static ExpressionSyntax? TakerOf(LambdaExpressionSyntax? lambda) =>
        lambda?.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
            ? Receivers.Of(call.Expression)
            : null;

    private static IEnumerable<string> Strings(IEnumerable<SyntaxNode> written) =>
        written
            .SelectMany(node => node.DescendantNodesAndSelf())
            .OfType<LiteralExpressionSyntax>()
            .Select(literal => literal.Token.Value)
            .OfType<string>();

    private SyntaxNode? DeclarationHere(ISymbol? variable) =>
        variable?.DeclaringSyntaxReferences.FirstOrDefault(place => place.SyntaxTree == model.SyntaxTree)?.GetSyntax();

    private object? Stored(ExpressionSyntax value) =>
        value switch
        {
            IdentifierNameSyntax name when IsEarlierVariable(name) => facts.Variable(name.Identifier.ValueText),
            MemberAccessExpressionSyntax member => HeldStates.Part(
                Stored(member.Expression),
                member.Name.Identifier.ValueText
            ),
            _ => null,
        };

    private bool IsEarlierVariable(IdentifierNameSyntax name) =>
        model.GetSymbolInfo(name).Symbol is IFieldSymbol { ContainingType.IsScriptClass: true } variable
        && DeclarationHere(variable) is null;

    private IEnumerable<string> OfVariable(IdentifierNameSyntax name, bool isColumn)
    {
        var variable = model.GetSymbolInfo(name).Symbol;
        if (DeclarationHere(variable) is { } declaration && Of(Source(declaration)).ToList() is [_, ..] declared)
        {
            return declared;
        }

        // A variable of this cell has a value too, once the cell has been run.
        var isKept = variable is IFieldSymbol { ContainingType.IsScriptClass: true };
        return isKept ? HeldStates.Of(facts.Variable(name.Identifier.ValueText), isColumn) : [];
    }

    private IEnumerable<string> OfCall(InvocationExpressionSyntax call)
    {
        var method = model.GetMemberGroup(call.Expression).FirstOrDefault();
        if (method is null || Symbols.IsStudents(method) || method.Name == nameof(LumpingMethods.Lump))
        {
            return [];
        }

        if (method.ContainingType.Name == nameof(Chain) && method.IsStatic)
        {
            return OfNewChain(method.Name, call.ArgumentList.Arguments);
        }

        return Of(
            method.IsStatic ? call.ArgumentList.Arguments.FirstOrDefault()?.Expression : Receivers.Of(call.Expression)
        );
    }

    private IEnumerable<string> OfNewChain(string maker, SeparatedSyntaxList<ArgumentSyntax> arguments)
    {
        if (arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.Text == "states") is { } named)
        {
            return Strings([named]);
        }

        if (arguments is [var only] && model.GetConstantValue(only.Expression).Value is string table)
        {
            return HeldStates.Of(ReadTable(maker, table), isColumn: false);
        }

        var arrows = arguments.Select(argument => argument.Expression).OfType<TupleExpressionSyntax>();
        return Strings(
            arrows.SelectMany(arrow => arrow.Arguments.Take(2)).Where(end => end.Expression is LiteralExpressionSyntax)
        );
    }

    private static Result? ReadTable(string maker, string table)
    {
        try
        {
            return maker switch
            {
                nameof(Chain.Discrete) => Chain.Discrete(table),
                nameof(Chain.Continuous) => Chain.Continuous(table),
                _ => null,
            };
        }
        catch (MarkovException)
        {
            return null;
        }
    }
}
