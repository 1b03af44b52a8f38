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
            InvocationExpressionSyntax call => OfCall(call, isColumn),
            MemberAccessExpressionSyntax member when Stored(member) is { } part => HeldStates.Of(part, isColumn),
            MemberAccessExpressionSyntax member when IsAbsorption(member.Expression) => OfAbsorption(member, isColumn),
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
            IdentifierNameSyntax name when HasItsValue(name) => facts.Variable(name.Identifier.ValueText),
            MemberAccessExpressionSyntax member => HeldStates.Part(
                Stored(member.Expression),
                member.Name.Identifier.ValueText
            ),
            _ => null,
        };

    // A variable of this cell has its value if the cell has been run as it stands. Otherwise the value is a namesake's.
    private bool HasItsValue(IdentifierNameSyntax name)
    {
        if (model.GetSymbolInfo(name).Symbol is not IFieldSymbol { ContainingType.IsScriptClass: true } variable)
        {
            return false;
        }

        return DeclarationHere(variable) is not { } declaration
            || (Source(declaration) is { } source && SyntaxFactory.AreEquivalent(source, SourceWhenRun(variable.Name)));
    }

    private ExpressionSyntax? SourceWhenRun(string variable)
    {
        var cell = model.Compilation.ScriptCompilationInfo?.PreviousScriptCompilation;
        while (cell is not null)
        {
            if (cell.ScriptClass?.GetMembers(variable) is [{ DeclaringSyntaxReferences: [var declaration] }])
            {
                return Source(declaration.GetSyntax());
            }

            cell = cell.ScriptCompilationInfo?.PreviousScriptCompilation;
        }

        return null;
    }

    private bool IsAbsorption(ExpressionSyntax value) =>
        model.GetTypeInfo(value).Type is { Name: nameof(Absorption<>) } type && Symbols.IsCourses(type);

    // Its results have only some of the chain's states, and which ones is not known until it has been worked out.
    private IEnumerable<string> OfAbsorption(MemberAccessExpressionSyntax result, bool isColumn)
    {
        var endsAcross =
            result.Name.Identifier.ValueText
            is nameof(Absorption<>.Probabilities)
                or nameof(Absorption<>.AbsorbingBlock);
        var absorption = Stored(result.Expression);
        return isColumn && endsAcross
            ? HeldStates.Of(HeldStates.Part(absorption, nameof(Absorption<>.Endings)), isColumn: false)
            : HeldStates.Transient(absorption);
    }

    private IEnumerable<string> OfVariable(IdentifierNameSyntax name, bool isColumn)
    {
        var declaration = DeclarationHere(model.GetSymbolInfo(name).Symbol);
        if (declaration is not null && Of(Source(declaration), isColumn).ToList() is [_, ..] declared)
        {
            return declared;
        }

        return HeldStates.Of(Stored(name), isColumn);
    }

    private IEnumerable<string> OfCall(InvocationExpressionSyntax call, bool isColumn)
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

        var source = method.IsStatic
            ? call.ArgumentList.Arguments.FirstOrDefault()?.Expression
            : Receivers.Of(call.Expression);
        return Of(source, WantsColumnsOfSource(method.Name, isColumn));
    }

    private static bool WantsColumnsOfSource(string method, bool isColumn) =>
        method switch
        {
            nameof(StateMatrix<>.Row) => true,
            nameof(StateMatrix<>.Transpose) => !isColumn,
            _ => isColumn,
        };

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
