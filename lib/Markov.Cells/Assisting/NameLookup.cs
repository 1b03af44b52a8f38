using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Asks the compiler what could stand where a name does.</summary>
internal sealed class NameLookup(SemanticModel model, SimpleNameSyntax name)
{
    private readonly int place = name.SpanStart;

    /// <summary>Whether only a type or a namespace can stand here.</summary>
    private bool WantsType => WholeName.Parent is UsingDirectiveSyntax or ObjectCreationExpressionSyntax;

    private SyntaxNode WholeName => name.AncestorsAndSelf().TakeWhile(node => node is NameSyntax).Last();

    public IEnumerable<ISymbol> Candidates()
    {
        var found = Receivers.Before(name) is { } receiver ? MembersOf(receiver) : InScope();
        return WantsType ? found.Where(symbol => symbol is INamespaceOrTypeSymbol) : found;
    }

    private static bool IsWholeNumber(ExpressionSyntax receiver) =>
        receiver is LiteralExpressionSyntax literal && literal.Token.Text.All(c => char.IsAsciiDigit(c) || c == '_');

    private static bool BelongsToValues(ISymbol member) => !member.IsStatic && member is not ITypeSymbol;

    private IEnumerable<ISymbol> InScope() =>
        model.LookupSymbols(place).Where(symbol => !IsDeclaredLater(symbol)).Concat(SettableMembers());

    // The compiler lists a variable throughout its block, but it has no value until its declaration has ended.
    private bool IsDeclaredLater(ISymbol symbol) =>
        symbol is ILocalSymbol
        && symbol.DeclaringSyntaxReferences is [var declaration]
        && declaration.GetSyntax() is VariableDeclaratorSyntax
        && declaration.Span.End > place;

    // Between the braces of `new Thing { }` or `thing with { }`.
    private IEnumerable<ISymbol> SettableMembers()
    {
        var owner = name.Parent is AssignmentExpressionSyntax set && set.Left == name ? set.Parent : name.Parent;
        if (owner is not InitializerExpressionSyntax { Parent: ExpressionSyntax made })
        {
            return [];
        }

        return model.GetTypeInfo(made).Type is { } type
            ? model.LookupSymbols(place, type).Where(member => member is IPropertySymbol { IsReadOnly: false })
            : [];
    }

    private IEnumerable<ISymbol> MembersOf(ExpressionSyntax receiver)
    {
        // The dot of `0.` begins a decimal.
        if (IsWholeNumber(receiver))
        {
            return [];
        }

        var (symbol, type) = Meaning(receiver);
        return symbol switch
        {
            INamespaceSymbol space => model.LookupNamespacesAndTypes(place, space),
            ITypeSymbol owner => model.LookupStaticMembers(place, owner),
            _ when type is null or IErrorTypeSymbol => [],
            _ => model
                .LookupSymbols(place, Unwrapped(type), includeReducedExtensionMethods: true)
                .Where(BelongsToValues),
        };
    }

    // With another statement on the next line, `oz.` is parsed as the start of a type's name.
    private (ISymbol? Symbol, ITypeSymbol? Type) Meaning(ExpressionSyntax receiver)
    {
        if (name.Parent is not QualifiedNameSyntax || WantsType)
        {
            return (model.GetSymbolInfo(receiver).Symbol, model.GetTypeInfo(receiver).Type);
        }

        var value = SyntaxFactory.ParseExpression(receiver.ToString());
        const SpeculativeBindingOption AsValue = SpeculativeBindingOption.BindAsExpression;
        return (
            model.GetSpeculativeSymbolInfo(place, value, AsValue).Symbol ?? model.GetSymbolInfo(receiver).Symbol,
            model.GetSpeculativeTypeInfo(place, value, AsValue).Type
        );
    }

    // After `?.` a nullable number has the members of the number.
    private ITypeSymbol Unwrapped(ITypeSymbol type) =>
        name.Parent is MemberBindingExpressionSyntax
        && type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
}
