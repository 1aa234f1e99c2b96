mod requests;
mod sign_in;
