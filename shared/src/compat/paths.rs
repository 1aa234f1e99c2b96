//! Every public path of release 0.1.0. A `pub use` compiles only while its path is there and public.

#![allow(unused_imports)]

pub use crate::{
    access, accounts, address, agents, api, aria, audit, billing, brands, btcpay, catalogue,
    checkout, clusters, config, content, crypto, feed, finance, id, import, metrics, money,
    notifications, paypal, players, providers, reconciliation, refunds, regions, search, sign_in,
    status, time, wallets, webhooks, zaprite,
};

mod in_access {
    pub use crate::access::{
        ACTIVITY_STEP, AccessClaims, Actor, ActorKind, AllowlistEdit, AllowlistEntry, ApiKey,
        Caller, Credential, Email, Enrolment, Grant, Import, ImportReport, ImportedOperator,
        Invitation, IssuedKey, KEY_PREFIX, Keeper, Keepers, Level, Marker, Matcher, Me,
        NewAllowlistEntry, NewKey, Operator, Redemption, Removal, Role, Rotation, Rule, Scope,
        ScopeCatalogue, ScopeChange, Session, SessionKind, SessionLimits, SessionsEnded, SetLevel,
        Term, TokenClaims, TokenError, USER_IDLE, next_refresh_token,
    };
}

mod in_accounts {
    pub use crate::accounts::{
        AccountPolicy, ClaimPreview, ClaimToken, Claimable, LinkClaims, Membership, OwnAccount,
        PlayerClaim, PlayerSummary, Renewal, claim_failed, page_path,
    };
}

mod in_address {
    pub use crate::address::{check_outbound, is_loopback, parse_base, require_https};
}

mod in_agents {
    pub use crate::agents::{
        Agent, AgentDetail, AgentEdit, AgentPasswordReset, Assignment, Commission, NewAgent,
        account,
    };
}

mod in_api {
    pub use crate::api::{
        ApiError, Bounded, Code, Cursor, Detail, ErrorBody, ErrorCode, ErrorDetail, ExportQuery,
        Figure, List, Name, Page, PageQuery, Problem, Rate, Reason, Reference, Text, WithReason,
        parse_fields, shorten,
    };
}

mod in_aria {
    pub use crate::aria::{
        AriaPolicy, AuthSnapshot, Completion, ConsciousnessLevel, Conversation, Exchange,
        Multiplier, NewExchange, OPEN_EXCHANGE_LIFE, RAW_LOG_LIFE, SecurityCount, SecurityEvent,
        SecurityLog, SecurityLogQuery, SecurityReport, SecurityReported, Severity, SnapshotClaims,
        StartedExchange, Transcript,
    };
}

mod in_audit {
    pub use crate::audit::{
        ALARM_AGE, AuditQuery, ChainQuery, Changes, Checkpoint, Entry, EntryNumber, ExportFormat,
        ExportQuery, FieldChange, Finding, Flag, LoggedEntry, Outcome, Purpose, REVIEW_TIME,
        Report, Review, ReviewItem, ReviewQuery, ReviewState, ReviewSummary,
        SHORTEST_RETENTION_DAYS, SealedEntry, Target, Verifier, diff, link, to_csv, to_git,
        to_json_lines,
    };
}

mod in_billing {
    pub use crate::billing::{
        Action, Agreement, AgreementState, Books, Charge, ChargeState, DayOfRevenue, Decision,
        Dispute, DisputeState, Entitlement, Fact, NewGrant, Overview, OverviewQuery, Payment,
        PaymentQuery, PaymentState, PaymentStatus, PlanChange, PlanChanged, Posting, Prepaid,
        Refund, RefundKind, Revision, Subscription, SubscriptionDetail, SubscriptionKind,
        SubscriptionQuery, SubscriptionRecord, SubscriptionState, SubscriptionStatus, TierCount,
        Topics,
    };
}

mod in_brands {
    pub use crate::brands::{
        Activity, Brand, BrandEdit, BrandId, BrandLimit, ConfigEntry, ConfigImport, Domain,
        ExportedConfig, FeaturePolicy, FrontendConfig, GlobalSettings, ImportedConfig, Limits,
        NewBrand, PaymentPolicy, ProviderList, ProviderSwitch, PublicConfig, RegistrationPolicy,
        Rules, Settings, SettingsEdit, SmsPolicy, beginnings,
    };
}

mod in_btcpay {
    pub use crate::btcpay::{
        Invoice, Network, Occasion, SIGNATURE_HEADER, authorize, check_store, invoice_to_read,
        verify,
    };
}

mod in_btcpay_authorize {
    pub use crate::btcpay::authorize::{
        AUTHORIZATION_LIFE, Authorization, AuthorizationState, StartAuthorization, authorize_url,
        granted_store, posted_api_key, sandbox_exception,
    };
}

mod in_btcpay_authorize_sandbox_exception {
    pub use crate::btcpay::authorize::sandbox_exception::{
        check_instance, check_network, check_replaces_nothing_real,
    };
}

mod in_catalogue {
    pub use crate::catalogue::{
        Benefits, FREE_TIER, MapPayPalPlan, NewPlan, NewProduct, Period, Plan, PlanEdit, Product,
        ProductEdit, Terms,
    };
}

mod in_checkout {
    pub use crate::checkout::{
        Checkout, CheckoutQuery, CheckoutStatus, NewCheckout, Order, PageUrl,
    };
}

mod in_clusters {
    pub use crate::clusters::{
        ADDRESS_WINDOW, Cluster, ClusterQuery, ClusterReport, ClusterReview, ClusterStatus,
        ClusterSummary, Evidence, EvidenceKind, Strength, Verdict, file,
    };
}

mod in_config {
    pub use crate::config::{AccessConfig, Config, ConfigError, Environment};
}

mod in_content {
    pub use crate::content::{Content, ContentDraft, ContentKind, ContentQuery};
}

mod in_crypto {
    pub use crate::crypto::{
        Digest, DigestKey, Jwk, Jwks, KeyBytes, KeyRing, Nonce, PublicKey, Sealed, Secret,
        SigningKeys, Vault, VaultError,
    };
}

mod in_feed {
    pub use crate::feed::{
        CONNECTIONS_A_MINUTE, POLICY_VIOLATION, TOKEN_IN_QUERY, Waiting, offered_token,
    };
}

mod in_finance {
    pub use crate::finance::{
        AgentWithdrawal, DayCounts, DayStatistics, Deposit, DepositAction, DepositCheckout,
        DepositDecision, DepositDecisions, DepositQuery, DepositResult, DepositStatus, NewDeposit,
        NewWithdrawal, PayStep, PayVerdict, ReviewStep, ReviewVerdict, Withdrawal, WithdrawalQuery,
        WithdrawalStatus,
    };
}

mod in_id {
    pub use crate::id::{
        AgentId, AllowlistId, CheckoutId, ClaimId, ClusterId, ConnectionId, ContentId, DepositId,
        EndpointId, EventId, ExchangeId, IdBytes, KeyId, MessageId, PaymentId, PlanId, PostId,
        PostingId, ProductId, RefundId, RegenerationId, RegionId, RequestId, SecurityLogId,
        SessionId, SubscriptionId, UserId, WithdrawalId, derive,
    };
}

mod in_import {
    pub use crate::import::{
        DryRun, FileRow, ImportQuery, PlayerImport, RowOutcome, RowResult, Rows,
        SubscriptionImport, read_players, read_subscriptions,
    };
}

mod in_metrics {
    pub use crate::metrics::{Series, exposition};
}

mod in_money {
    pub use crate::money::{Currency, MAX_MINOR_UNITS, Money, MoneyError};
}

mod in_notifications {
    pub use crate::notifications::{
        Announcement, DeliveryAttempt, DeliveryQuery, DeliveryStatus, Endpoint, EndpointEdit,
        EndpointWithSecret, Message, MessageBrand, MessageType, NewEndpoint, OutgoingDelivery,
        RETRY_TIME, ResendSince, Resent, SigningSecrets, next_attempt,
    };
}

mod in_paypal {
    pub use crate::paypal::{
        Certificate, CertificateUrl, EVENT_TYPES, HEADERS, ORDER_APPROVED, PayPalEnvironment,
        SIGNATURE_HEADER, SIMULATOR_WEBHOOK_ID, Snapshot, Transmission, captures_of, read_event,
        requests,
    };
}

mod in_paypal_requests {
    pub use crate::paypal::requests::{
        amount, approval_link, one_off, plan, product, subscription,
    };
}

mod in_players {
    pub use crate::players::{
        AssetMove, AssetTransfer, BatchOutcome, BatchResult, Conduct, Contact, Erasure, Grade,
        Holdings, Login, LoginBatch, LoginsRecorded, Merge, MovedRegion, MovedSubscription,
        NetworkAddress, NewLogin, NewSuspension, PasswordReset, Phone, Player, PlayerBatch,
        PlayerDetail, PlayerEdit, PlayerFields, PlayerId, PlayerLogin, PlayerPolicy, PlayerQuery,
        Profile, ReputationChange, Standing, Suspension, SuspensionKind, Ties,
    };
}

mod in_providers {
    pub use crate::providers::{
        Account, BtcPayAccount, BtcPayCredentials, ConnectBtcPay, ConnectPayPal, Connection,
        PayPalAccount, PayPalCredentials, Provider, Reconnect, Retired, ZapriteCredentials,
    };
}

mod in_reconciliation {
    pub use crate::reconciliation::{Difference, Reconciled};
}

mod in_refunds {
    pub use crate::refunds::{
        Answer, NewRefund, PaymentDetail, Refund, RefundQuery, RefundStatus, Resolution,
    };
}

mod in_regions {
    pub use crate::regions::{
        Claim, ClaimQuery, ClaimReport, ClaimStatus, Estate, Fund, Member, NewClaim, NewMember,
        NewPost, NewRegeneration, NewRegion, OwnershipTransfer, Post, PostEdit, REGION_TIER,
        Regeneration, RegenerationOutcome, RegenerationQuery, RegenerationReport,
        RegenerationStatus, Region, RegionEdit, RegionPolicy, RegionQuery, RegionStatus,
        SuspensionCause, TransferOutcome,
    };
}

mod in_search {
    pub use crate::search::{Hit, HitKind, SearchQuery};
}

mod in_sign_in {
    pub use crate::sign_in::{
        CallbackQuery, CodeExchange, DesktopCode, Destination, Expected, GOOGLE_ISSUER, IdToken,
        Identity, LoginQuery, PendingSignIn, Protocol, ProviderName, Refresh, SignInProvider,
        Tokens, failed, github_identity, pkce_challenge,
    };
}

mod in_status {
    pub use crate::status::{Alert, AlertKind, Diagnostics, Health, JobRecord, Readiness, Status};
}

mod in_time {
    pub use crate::time::{Span, Timestamp};
}

mod in_wallets {
    pub use crate::wallets::{
        Account, Adjustment, AppPosting, Balances, HolderKind, LedgerEntry, LedgerQuery, Movement,
        Posting, PostingKind, Wallet, WalletPolicy, main_wallet,
    };
}

mod in_webhooks {
    pub use crate::webhooks::{
        Attempt, AttemptOutcome, Awaited, Delivery, Effect, EffectSubject, Envelope, Event,
        EventDetail, EventQuery, EventStatus, HeldCause, Hold, HoldReason, RawDelivery, Reading,
        Receipt, Rejection, Trigger,
    };
}

mod in_zaprite {
    pub use crate::zaprite::{API_URL, has_news, mentioned_order, order_amount, read_order};
}
